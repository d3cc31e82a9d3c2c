import { Highlight } from 'prism-react-renderer'
import { useEffect, useState, type ReactElement } from 'react'
import { sourcesOf, type SourceFile } from './sources.js'
import './source.css'

// The colours come from source.css, so that they follow the theme.
const NO_THEME = { plain: {}, styles: [] }

/** The files of a screen, highlighted. */
export function Source({ screen }: { readonly screen: string }): ReactElement {
  const [files] = useState(() => sourcesOf(screen))
  const [chosen, choose] = useState(0)
  const file = files[chosen]

  return (
    <section className="source" aria-label="Source">
      <div className="row spread">
        <h2>Source</h2>
        <select aria-label="File" value={chosen} onChange={(event) => choose(event.target.selectedIndex)}>
          {files.map(({ name }, index) => (
            <option key={name} value={index}>
              {name}
            </option>
          ))}
        </select>
      </div>
      {file && <Code key={file.name} file={file} />}
    </section>
  )
}

function Code({ file }: { readonly file: SourceFile }): ReactElement {
  const [code, setCode] = useState('')
  useEffect(() => {
    file.load().then(setCode, () => setCode('// This file could not be loaded. Reload the page.'))
  }, [file])

  return (
    <Highlight code={code.trimEnd()} language={file.name.endsWith('x') ? 'tsx' : 'ts'} theme={NO_THEME}>
      {({ tokens }) => (
        <pre tabIndex={0}>
          {tokens.map((line, row) => (
            <code key={row}>
              {line.map(({ types, content }, column) => (
                <span key={column} data-token={types.at(-1)}>
                  {content}
                </span>
              ))}
            </code>
          ))}
        </pre>
      )}
    </Highlight>
  )
}
