import type { ComponentChildren } from "preact"

interface Props {
  readonly title: string
  /** Stands opposite the title. */
  readonly aside?: ComponentChildren
  readonly children: ComponentChildren
}

export const Panel = ({ title, aside, children }: Props) => (
  <section class="panel" aria-label={title}>
    <header>
      <h2>{title}</h2>
      {aside}
    </header>
    {children}
  </section>
)

export const Empty = ({ children }: { children: ComponentChildren }) => <p class="empty">{children}</p>
