import { render } from "preact";
import { App } from "./app.js";
import { loadEngine, ready } from "./engine/client.js";
import { checkEarly, keepChecking } from "./state/check.js";
import { takeDrops, takePastes } from "./state/drops.js";
import { restore } from "./state/session.js";
import { keepAuditing } from "./state/set.js";
import { keepImporting } from "./state/sheets.js";
import "./styles/index.css";

await restore();
keepChecking();
keepImporting();
keepAuditing();
takeDrops();
takePastes();
render(<App />, document.getElementById("app") ?? document.body);

// Each download waits for the one before, so that none delays the first verdict.
await checkEarly();
loadEngine();
await ready;
// Without HTTPS there is no service worker, and the site simply needs its host.
navigator.serviceWorker?.register("./service-worker.js").catch(() => {});
