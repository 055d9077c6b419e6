import { serve } from './serve.js';

const receive = serve((reply, transfer) => self.postMessage(reply, { transfer }));
self.onmessage = (event) => receive(event.data);
self.onmessageerror = () => {
  throw new Error('the browser would not pass it the WebAssembly module');
};
