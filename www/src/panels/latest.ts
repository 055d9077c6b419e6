import type { ReactiveControllerHost } from 'lit';
import { faultOf } from '../state/faults.js';

/** The answer to a question that keeps changing. One is worked out at a time, and the last stays until the next is there. */
export class Latest<Value> {
  value?: Value;
  /** Why the last question has no answer. */
  fault?: string;
  private asked?: readonly unknown[];
  private busy = false;

  constructor(private readonly host: ReactiveControllerHost) {}

  ask(given: readonly unknown[], answer: () => Promise<Value>): Value | undefined {
    const isSame =
      given.length === this.asked?.length && given.every((each, at) => each === this.asked?.[at]);
    if (!this.busy && !isSame) {
      [this.asked, this.busy] = [given, true];
      void this.await(answer());
    }
    return this.value;
  }

  private async await(answer: Promise<Value>): Promise<void> {
    try {
      [this.value, this.fault] = [await answer, undefined];
    } catch (error) {
      [this.value, this.fault] = [undefined, faultOf('', error).issues[0].message];
    }
    this.busy = false;
    this.host.requestUpdate();
  }
}
