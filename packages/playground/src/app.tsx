import { useLayoutEffect, useState } from "preact/hooks"
import { ExportDialog } from "./dialogs/export-dialog.js"
import { ShareDialog } from "./dialogs/share-dialog.js"
import { Home } from "./home.js"
import { titleOf } from "./session.js"
import { NoticeBar } from "./ui/notice-bar.js"
import { useAddress } from "./use-address.js"
import { Workbench } from "./workbench.js"

export function App() {
  const { page, view, notice, show, notify } = useAddress()
  const [dialog, setDialog] = useState<"share" | "export">()
  const shown = page === "scenario" ? view : undefined
  const title = shown && titleOf(shown.session.scenario)
  const close = () => setDialog(undefined)

  useLayoutEffect(() => {
    document.title = `${title ? `${title} · ` : ""}palletsim playground`
    scrollTo(0, 0)
    if (page === "scenario") document.querySelector("h1")?.focus()
  }, [page, title])

  return (
    <>
      <header class="masthead">
        <p class="brand">
          <b>palletsim</b> <span>playground</span>
        </p>
        {shown && (
          <nav aria-label="Playground">
            {/* biome-ignore lint/a11y/useValidAnchor: the empty fragment is the home page */}
            <a class="button quiet" href="#">
              Lessons
            </a>
            <button type="button" class="quiet" onClick={() => setDialog("share")}>
              Share
            </button>
            <button type="button" class="quiet" onClick={() => setDialog("export")}>
              Export test
            </button>
          </nav>
        )}
      </header>
      <main>
        {notice && <NoticeBar notice={notice} onUndo={show} onDismiss={() => notify(undefined)} />}
        {page === "home" && <Home last={view} show={show} notify={notify} />}
        {shown && <Workbench key={title} view={shown} show={show} notify={notify} />}
      </main>
      {shown && dialog === "share" && <ShareDialog view={shown} onClose={close} />}
      {shown && dialog === "export" && <ExportDialog session={shown.session} onClose={close} />}
    </>
  )
}
