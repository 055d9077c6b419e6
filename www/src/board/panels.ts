import type { LitElement } from 'lit';
import type { Session } from '../state/session.js';
import type { Place } from './places.js';

/** The elements of the tabs and side panels. Each is made on first use and then kept, with what was typed in it. */
export class Panels {
  private readonly made = new Map<Place, LitElement>();
  private readonly loading = new Set<Place>();

  constructor(private readonly loaded: () => void) {}

  /** Those of `places` that exist, with all but `shown` hidden. Only that one is brought up to date. */
  among(places: Place[], shown: Place | undefined, properties: { session: Session }): LitElement[] {
    if (shown && !this.made.has(shown)) this.load(shown, properties.session);
    return [...this.made]
      .filter(([place]) => places.includes(place))
      .map(([place, element]) => {
        element.hidden = place !== shown;
        if (place === shown) Object.assign(element, properties).requestUpdate();
        return element;
      });
  }

  private load(place: Place, session: Session): void {
    if (!place.panel || this.loading.has(place)) return;
    const [tag, load] = place.panel;
    this.loading.add(place);
    load().then(
      () => {
        this.made.set(place, Object.assign(document.createElement(tag) as LitElement, { session }));
        this.loaded();
      },
      (error) => session.fail(`“${place.title}” could not be loaded. Reload the page to try again.`, error),
    );
  }
}
