/**
 * Installs the service worker that keeps the site for offline use. A new version is fetched whole and then
 * waits: `ready` is given the function that switches to it.
 */
export async function watchForUpdates(ready: (update: () => void) => void): Promise<void> {
  const workers = navigator.serviceWorker;
  let controlled = workers.controller !== null;
  let asked = false;
  workers.addEventListener('controllerchange', () => {
    if (asked) location.reload();
    // Another tab has switched. This one's files carry hashes, so it cannot take up the new ones by mistake.
    else if (controlled) ready(() => location.reload());
    controlled = true;
  });

  const registration = await workers.register('./sw.js');
  const offer = (): void => {
    if (!registration.waiting || !workers.controller) return;
    ready(() => {
      asked = true;
      registration.waiting?.postMessage({ type: 'SKIP_WAITING' });
    });
  };
  const watch = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}
