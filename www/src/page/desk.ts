import type { ChangeDetail } from '../element-api.js';
import type { Planner } from '../planner.js';
import { writePlan } from '../state/plan-file.js';
import { Autosave } from './autosave.js';
import { Library, type Stored } from './library.js';
import { unpack } from './share.js';

/** Ties the planner to the library and to the address: `#plan=ID`, `#share=DATA`, or nothing for the gallery. */
export class Desk {
  readonly library: Library;
  autosave?: Autosave;
  /** The name under which the open plan went on after another tab had changed it. */
  forkedAs?: string;
  /** The last saves of the plan that was open before. Reading it sooner would look like another tab's change. */
  private leaving?: Promise<void>;
  /** Which of the session's plans is being saved. */
  private opened = -1;

  constructor(
    private readonly planner: Planner,
    private readonly updated: () => void,
  ) {
    this.library = new Library(updated);
    planner.intake.memory = this.library.mappings;
    planner.addEventListener('change', (event) => this.changed((event as CustomEvent<ChangeDetail>).detail));
    addEventListener('hashchange', () => void this.follow());
    addEventListener('beforeunload', (event) => {
      if (this.library.unsaved.size) event.preventDefault();
    });
  }

  /** How the open plan stands. A running solve counts as saving throughout, so that the word does not flicker. */
  get saving(): 'saving' | 'saved' | 'failed' | undefined {
    const { autosave, library, planner } = this;
    if (!autosave || this.opened !== planner.session.opened) return undefined;
    if (library.unsaved.has(autosave.id)) return 'failed';
    return autosave.pending || planner.session.run?.running ? 'saving' : 'saved';
  }

  /** Shows what the address names. */
  async follow(): Promise<void> {
    const { planner, library } = this;
    const { hash } = location;
    const address = new URLSearchParams(hash.slice(1));
    const [id, shared] = [address.get('plan'), address.get('share')];
    if (id !== null && id === this.autosave?.id) return;
    if (id === null && shared === null) this.close();
    void library.refresh();
    try {
      if (shared !== null) {
        const file = unpack(shared).then((plan) => [new Blob([writePlan(plan)])]);
        await planner.intake.load('The shared plan', file);
      } else if (id !== null) {
        planner.intake.cancel();
        await this.leaving;
        const stored = await library.get(id);
        // A file that was picked meanwhile is the later wish.
        if (location.hash !== hash || planner.intake.busy !== undefined || planner.intake.review) return;
        if (!stored)
          throw new Error(
            'It was deleted, or is kept in another browser. To pass a plan on, use Share or a plan file.',
          );
        await this.open(stored);
      }
    } catch (error) {
      if (!planner.session.fault) planner.session.fail('The plan could not be opened.', error);
      history.replaceState(
        null,
        '',
        this.autosave ? `#plan=${this.autosave.id}` : location.pathname + location.search,
      );
    }
  }

  private async open(stored: Stored): Promise<void> {
    const { planner } = this;
    await planner.intake.open(stored.plan);
    if (planner.session.plan === stored.plan) this.keep(stored);
  }

  private close(): void {
    this.leave();
    this.planner.intake.cancel();
    this.planner.session.close();
  }

  private leave(): void {
    if (this.autosave?.pending) this.leaving = this.autosave.save();
    this.autosave = this.forkedAs = undefined;
  }

  private keep(source: ConstructorParameters<typeof Autosave>[1]): Autosave {
    const autosave = new Autosave(this.library, source, (name) => {
      if (this.autosave !== autosave) return;
      this.forkedAs = name;
      history.replaceState(null, '', `#plan=${autosave.id}`);
    });
    this.leave();
    this.autosave = autosave;
    this.opened = this.planner.session.opened;
    this.updated();
    return autosave;
  }

  private changed({ cause }: ChangeDetail): void {
    const { plan, opened } = this.planner.session;
    if (!plan) return;
    if (cause === 'load' || opened !== this.opened) {
      const { id } = this.keep({ plan });
      // Going back to a shared link would only open it once more.
      history[location.hash.startsWith('#share=') ? 'replaceState' : 'pushState'](null, '', `#plan=${id}`);
    }
    void this.autosave?.save(plan).then(this.updated);
    this.updated();
  }
}
