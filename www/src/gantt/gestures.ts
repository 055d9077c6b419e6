export interface Point {
  readonly x: number;
  readonly y: number;
  readonly touch: boolean;
}

/** What pointers mean, apart from which device made them. */
export interface GestureTarget {
  hover(point: Point | null): void;
  tap(point: Point): void;
  /** A drag has begun at `point`. The function returned is given each further move. */
  drag(point: Point): (dx: number, dy: number) => void;
  /** The drag has ended; `completed` is false when the browser or a second finger took it over. */
  release(completed: boolean): void;
  /** Whether a finger at this point is about to move something, and so must not scroll. */
  grips(point: Point): boolean;
  pan(dx: number): void;
  zoom(factor: number, x: number): void;
  /** Whether a plain wheel at this point zooms instead of scrolling. */
  wheelZooms(point: Point): boolean;
}

/** A press that moves less than this is a tap. */
const TAP_SLACK = 5;
const LINE_HEIGHT = 16;

/**
 * Turns mouse, trackpad and touch events into gestures. Scrolling up and down is left to the
 * browser, so that it has its usual momentum and passes on to the page at the ends.
 */
export function listenForGestures(element: HTMLElement, target: GestureTarget): void {
  const pressed = new Map<number, Point>();
  let dragging: ((dx: number, dy: number) => void) | null = null;
  let [mayTap, gripped] = [false, false];

  const locate = (event: MouseEvent): Point => {
    const box = element.getBoundingClientRect();
    const touch = event instanceof PointerEvent && event.pointerType === 'touch';
    return { x: event.clientX - box.left, y: event.clientY - box.top, touch };
  };

  const release = (completed: boolean): void => {
    if (dragging) target.release(completed);
    dragging = null;
  };
  const hold = (event: TouchEvent): void => {
    if (event.cancelable && gripped) event.preventDefault();
  };
  element.addEventListener('touchmove', hold, { passive: false });

  element.addEventListener('pointerdown', (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, locate(event));
    mayTap = pressed.size === 1;
    gripped = mayTap && target.grips(locate(event));
    release(false);
  });

  element.addEventListener('pointermove', (event) => {
    const point = locate(event);
    const last = pressed.get(event.pointerId);
    if (!last) return target.hover(point.touch ? null : point);
    if (mayTap && Math.hypot(point.x - last.x, point.y - last.y) < TAP_SLACK) return;
    mayTap = false;
    const other = [...pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      const spread = (from: Point): number => Math.max(20, Math.hypot(from.x - other.x, from.y - other.y));
      target.pan((last.x - point.x) / 2);
      target.zoom(spread(point) / spread(last), (point.x + other.x) / 2);
    } else {
      dragging ??= target.drag(last);
      dragging(point.x - last.x, point.y - last.y);
    }
    pressed.set(event.pointerId, point);
  });

  element.addEventListener('pointerup', (event) => {
    if (pressed.delete(event.pointerId) && mayTap) target.tap(locate(event));
    release(true);
  });
  element.addEventListener('pointercancel', (event) => {
    pressed.delete(event.pointerId);
    release(false);
  });
  element.addEventListener('pointerleave', (event) => {
    if (event.pointerType !== 'touch') target.hover(null);
  });
  element.addEventListener('dblclick', (event) => target.zoom(event.shiftKey ? 0.4 : 2.5, locate(event).x));

  const wheel = (event: WheelEvent): void => {
    const point = locate(event);
    const unit = event.deltaMode ? LINE_HEIGHT : 1;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.shiftKey || Math.abs(dx) > Math.abs(dy)) {
      target.pan(dx || dy);
    } else if (event.ctrlKey || event.metaKey || target.wheelZooms(point)) {
      // A pinch on a trackpad comes as many small turns of the wheel with Ctrl held.
      target.zoom(Math.exp(-Math.max(-30, Math.min(30, dy)) / 100), point.x);
    } else {
      return;
    }
    event.preventDefault();
  };
  element.addEventListener('wheel', wheel, { passive: false });
}
