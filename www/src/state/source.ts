import { refusal } from './faults.js';

/** Fetches the file that `src` names. */
export async function download(src: string): Promise<File[]> {
  const response = await fetch(src).catch(() => {
    const cure =
      'Check the network, the CORS headers of its server, and connect-src of the Content Security Policy.';
    throw refusal('not-fetched', src, `The file could not be fetched. ${cure}`);
  });
  if (!response.ok) {
    throw refusal(
      'not-fetched',
      src,
      `The server answered with status ${response.status}. Check the address.`,
    );
  }
  const { protocol, pathname } = new URL(src, document.baseURI);
  const last = protocol.startsWith('http') ? pathname.slice(pathname.lastIndexOf('/') + 1) : '';
  return [new File([await response.blob()], last.replaceAll('%20', ' '))];
}
