import { render } from "preact";
import { App } from "./app.js";
import { checked, keepChecking } from "./state/check.js";
import { takeDrops, takePastes } from "./state/drops.js";
import { restore } from "./state/session.js";
import { keepAuditing } from "./state/set.js";
import { keepImporting } from "./state/sheets.js";
import { when } from "./state/when.js";
import "./styles/index.css";

await restore();
keepChecking();
keepImporting();
keepAuditing();
takeDrops();
takePastes();
render(<App />, document.getElementById("app") ?? document.body);

// The copy for offline use waits, so that it does not delay the first verdict.
await when(checked);
// Without HTTPS there is no service worker, and the site simply needs its host.
navigator.serviceWorker?.register("./service-worker.js").catch(() => {});
