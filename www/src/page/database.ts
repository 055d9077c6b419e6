import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import type { ReadOptions } from 'shopwright';

/** What the list of plans shows. It is kept apart, so that listing reads no large problem. */
export interface Entry {
  id: string;
  name: string;
  /** Goes up with each save, which is how a tab sees that another has saved in between. */
  revision: number;
  /** Epoch milliseconds. */
  savedAt: number;
  jobs: number;
  operations: number;
}

/**
 * A plan is a row in each of the first three stores. A solve rewrites only the first and the third.
 * The large parts are JSON text, which takes the page a fraction of the time that cloning objects does.
 */
interface Schema extends DBSchema {
  entries: { key: string; value: Entry };
  problems: { key: string; value: string };
  /** `{ schedule, settings }` */
  results: { key: string; value: string };
  mappings: { key: string; value: ReadOptions };
}

export type Database = IDBPDatabase<Schema>;
export const PLAN_STORES = ['entries', 'problems', 'results'] as const;

/** Rejects with a `VersionError`, and changes nothing, when a later release has upgraded the database. */
export async function openDatabase(closed: () => void): Promise<Database> {
  const database: Database = await openDB<Schema>('shopwright', 1, {
    upgrade(fresh) {
      for (const store of [...PLAN_STORES, 'mappings'] as const) fresh.createObjectStore(store);
    },
    // A later release in another tab is waiting to upgrade it.
    blocking() {
      database.close();
      closed();
    },
    terminated: closed,
  });
  return database;
}

/** Why plans cannot be saved, in the user's words. */
export function troubleOf(error: unknown): string {
  const { name } = error as Partial<DOMException>;
  if (name === 'VersionError') {
    return 'The plans in this browser were saved by a later version of Shopwright, and are left untouched.';
  }
  if (name === 'QuotaExceededError') return "This browser's storage is full. Deleting old plans makes room.";
  return 'This browser does not let Shopwright store plans.';
}
