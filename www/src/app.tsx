import { Header, VIEWS } from "./components/header.js";
import { Notices } from "./components/notices.js";
import { draft } from "./state/draft.js";

export function App() {
  const { Component, label } = VIEWS[draft.view.value];
  return (
    <>
      <Header />
      <main aria-label={label}>
        <Notices />
        <Component />
      </main>
    </>
  );
}
