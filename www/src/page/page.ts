import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { define } from '../define.js';
import { savePlan } from '../export/files.js';
import '../planner.js';
import type { Planner } from '../planner.js';
import { icon, iconButton } from '../views/icons.js';
import { notice, noticeStyles, type Notice } from '../views/notice.js';
import { controls } from '../views/styles/controls.js';
import { theme } from '../views/styles/theme.js';
import { Desk } from './desk.js';
import { listExamples, type Example, type Shelf } from './examples.js';
import { galleryStyles, galleryView } from './gallery.js';
import { logo, pitch } from './pitch.js';
import './plan-list.js';
import { pack } from './share.js';
import { pageStyles } from './styles.js';
import { storedTheme, storeTheme, systemTheme, type Theme } from './theme-choice.js';

const TOAST_MS = 4000;
const SAVING = {
  saving: 'Saving…',
  saved: html`${icon('check')} Saved`,
  failed: html`${icon('alert')} Not saved`,
};

/** The page around the planner, which is its only child: the gallery, the saved plans and sharing. */
export class Page extends LitElement {
  static override styles = [theme, controls, noticeStyles, pageStyles, galleryStyles];
  static override properties = {
    theme: { reflect: true },
    newVersion: { attribute: false },
    examples: { state: true },
    toast: { state: true },
    shareNotice: { state: true },
  };

  declare theme: Theme | undefined;
  /** Set when a new version is waiting; it switches to that version. */
  declare newVersion?: () => void;
  declare private examples?: Example[];
  declare private toast?: string;
  declare private shareNotice?: Notice;
  private planner!: Planner;
  private desk!: Desk;
  private shelf!: Shelf;

  start(shelf: Shelf): void {
    const planner = (this.planner = this.firstElementChild as Planner);
    this.shelf = shelf;
    this.desk = new Desk(planner, () => this.requestUpdate());
    this.setTheme(storedTheme());
    planner.addController({ hostUpdated: () => this.requestUpdate() });
    planner.addEventListener('error', () => planner.scrollIntoView({ block: 'nearest' }));
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.requestUpdate());
    planner.drops.listen(document.documentElement);
    void this.desk.follow();
    listExamples(shelf).then(
      (examples) => (this.examples = examples),
      (error) => planner.session.fail('The examples could not be loaded.', error),
    );
  }

  protected override shouldUpdate(): boolean {
    return this.desk !== undefined;
  }

  protected override render(): TemplateResult {
    const { session, intake } = this.planner;
    const { library, saving } = this.desk;
    // An address that names a plan is about to show it, and the gallery would only flash.
    const atHome = !session.plan && !intake.review && !/^#(plan|share)=/.test(location.hash);
    const place = atHome ? 'home' : 'plan';
    const dark = (this.theme ?? systemTheme()) === 'dark';
    return html`
      <header class="top ${place}">
        <a class="brand" href="#" @click=${this.goHome}>${logo}<span>Shopwright</span></a>
        ${atHome ? nothing : html`<button class="quiet" @click=${this.goHome}>${icon('back')} All plans</button>`}
        <p class="saved muted" data-state=${saving ?? nothing}>${saving && SAVING[saving]}</p>
        ${session.plan ? html`<button class="quiet" @click=${this.share}>${icon('link')} Share</button>` : nothing}
        ${iconButton(dark ? 'sun' : 'moon', dark ? 'Light theme' : 'Dark theme', () => this.chooseTheme(dark ? 'light' : 'dark'))}
      </header>
      <main class=${place}>
        <div class="alerts">${this.alerts().map(notice)}</div>
        <div class="hero">${atHome ? pitch : html`<h1 class="hidden">Production plan</h1>`}<slot></slot></div>
        ${
          atHome
            ? html`<shopwright-plans .library=${library} .entries=${library.entries}
                  ><h2>Your plans</h2></shopwright-plans
                >
                <section>
                  <h2>Or watch it plan a factory</h2>
                  ${galleryView(this.examples ?? [], (example) => this.openExample(example))}
                </section>`
            : nothing
        }
        <div role="status">${this.toast ? html`<p class="toast">${this.toast}</p>` : nothing}</div>
      </main>
    `;
  }

  protected override updated(): void {
    const name = this.planner.session.plan?.name;
    const title = name ? `${name} · Shopwright` : 'Shopwright';
    if (document.title === title) return;
    document.title = title;
    this.shareNotice = undefined;
    scrollTo(0, 0);
  }

  private alerts(): Notice[] {
    const { desk, newVersion, shareNotice } = this;
    const alerts: Notice[] = shareNotice ? [shareNotice] : [];
    if (desk.library.trouble) {
      const message = `${desk.library.trouble} You can go on working, and keep a plan as a file.`;
      alerts.push({
        tone: 'warn',
        urgent: true,
        title: 'Plans are not being saved.',
        lines: [{ message }],
        action: this.fileOffer(),
      });
    }
    if (desk.forkedAs) {
      const message = `Both are kept: the one here goes on as “${desk.forkedAs}”.`;
      const dismiss = (): void => {
        desk.forkedAs = undefined;
        this.requestUpdate();
      };
      alerts.push({
        tone: 'warn',
        urgent: true,
        title: 'Another tab has changed this plan.',
        lines: [{ message }],
        dismiss,
      });
    }
    if (newVersion) {
      const act = (): unknown => (desk.autosave?.save() ?? Promise.resolve()).then(newVersion);
      const dismiss = (): void => (this.newVersion = undefined);
      alerts.push({
        tone: 'info',
        title: 'A new version of Shopwright is ready.',
        action: { label: 'Update now', act },
        dismiss,
      });
    }
    return alerts;
  }

  private fileOffer(): Notice['action'] {
    const { plan } = this.planner.session;
    return plan && { label: 'Download the plan file', act: () => savePlan(plan) };
  }

  private goHome(event: Event): void {
    event.preventDefault();
    if (location.hash) history.pushState(null, '', location.pathname + location.search);
    void this.desk.follow();
  }

  private openExample({ file, title }: Example): void {
    const files = this.shelf(file).then((content) => [new File([content], file)]);
    // The planner shows the fault.
    this.planner.intake.load(title, files).catch(() => {});
  }

  private async share(): Promise<void> {
    const { plan } = this.planner.session;
    if (!plan) return;
    const packed = await pack(plan);
    const dismiss = (): void => (this.shareNotice = undefined);
    if (packed === null) {
      this.shareNotice = {
        tone: 'info',
        urgent: true,
        title: 'This plan is too large for a link.',
        action: this.fileOffer(),
        dismiss,
      };
      return;
    }
    const link = new URL(`#share=${packed}`, location.href).href;
    try {
      await navigator.clipboard.writeText(link);
      const reach =
        location.protocol === 'file:'
          ? 'It opens where this file has the same path.'
          : 'The plan is in the link itself, and reaches no server.';
      this.toast = `Link copied. ${reach}`;
      setTimeout(() => (this.toast = undefined), TOAST_MS);
    } catch {
      // Safari allows a copy only straight after a click, and a page over plain HTTP has no clipboard.
      const action = navigator.clipboard && {
        label: 'Copy it',
        act: () => navigator.clipboard.writeText(link).then(dismiss),
      };
      this.shareNotice = {
        tone: 'info',
        urgent: true,
        title: 'The link is ready.',
        lines: [{ message: link }],
        action,
        dismiss,
      };
    }
  }

  /** Choosing the system's own theme goes back to following it. */
  private chooseTheme(choice: Theme): void {
    this.setTheme(choice === systemTheme() ? undefined : choice);
    storeTheme(this.theme);
  }

  private setTheme(choice: Theme | undefined): void {
    this.theme = this.planner.theme = choice;
    document.documentElement.style.colorScheme = choice ?? '';
  }
}

define('shopwright-page', Page);
