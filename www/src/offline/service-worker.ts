// Keeps the whole site, so that it works offline. `vite.config.ts` supplies these two.
declare const FILES: string[];
declare const BUILD: string;

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const worker = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

// Another copy of the site may live on the same origin, under another path.
const PREFIX = `twinlint ${worker.registration.scope} `;

worker.addEventListener("install", (event) => {
  const requests = FILES.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(PREFIX + BUILD).then((cache) => cache.addAll(requests)));
});

// A new build takes over only when no page of the old one is open, so none loses its files.
worker.addEventListener("activate", (event) => {
  event.waitUntil(dropOtherBuilds().then(() => worker.clients.claim()));
});

worker.addEventListener("fetch", (event) => event.respondWith(answer(event.request)));

async function dropOtherBuilds(): Promise<void> {
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(PREFIX) && name !== PREFIX + BUILD,
  );
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** The page comes from the host if it can, to be current. All other files are named by content. */
async function answer(request: Request): Promise<Response> {
  const cache = await caches.open(PREFIX + BUILD);
  if (request.mode === "navigate") {
    return fetch(request).catch(
      async () => (await cache.match("./", { ignoreVary: true })) ?? Response.error(),
    );
  }
  return (await cache.match(request, { ignoreVary: true })) ?? fetch(request);
}

export {};
