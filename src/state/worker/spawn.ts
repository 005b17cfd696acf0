import workerUrl from './worker?worker&url';

// A worker that starts from a blob inherits the page's content security policy; one from a file does not.
const starter = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerUrl, document.baseURI))};`], { type: 'text/javascript' }),
);

export const spawnWorker = (): Worker => new Worker(starter, { type: 'module' });
