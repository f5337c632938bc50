import { useMemo } from "preact/hooks"
import { attempt } from "../attempt.js"
import { writeTest } from "../export/write-test.js"
import { download } from "../files.js"
import { isAsExpected, type Session } from "../session.js"
import { CopyBox } from "../ui/copy-box.js"
import { Dialog } from "../ui/dialog.js"

export function ExportDialog({ session, onClose }: { session: Session; onClose(): void }) {
  const { value: test, problem } = useMemo(() => attempt(() => writeTest(session)), [session])
  const unmet = session.played.findIndex((played) => !isAsExpected(played)) + 1
  return (
    <Dialog title="Export as a vitest test" onClose={onClose}>
      {test === undefined ? (
        <p class="problem" role="alert">
          {problem}.
        </p>
      ) : (
        <>
          <p>
            Save it in a project that has <code>palletsim</code> and <code>vitest</code>, and run{" "}
            <code>npx vitest</code>.
          </p>
          {unmet > 0 && (
            <p class="problem">Step {unmet} does not go as expected, so the test fails there too.</p>
          )}
          <CopyBox label="Test" text={test} rows={20}>
            <button type="button" onClick={() => download("scenario.test.ts", test)}>
              Download scenario.test.ts
            </button>
          </CopyBox>
        </>
      )}
    </Dialog>
  )
}
