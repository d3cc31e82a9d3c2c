// node render.cjs <import | require> <Counter.js>  Clicks the counter, and prints each text that it shows.
const { JSDOM } = require('jsdom')

const [loader, screen] = process.argv.slice(2)
const load = async (name) => (loader === 'require' ? require(name) : import(name))

async function main() {
  const { window } = new JSDOM()
  const { document, navigator } = window
  Object.assign(globalThis, { window, document, IS_REACT_ACT_ENVIRONMENT: true })
  globalThis.navigator ??= navigator
  console.error = (...warning) => {
    throw new Error(warning.join(' '))
  }

  const { act, createElement, StrictMode, version } = await load('react')
  const { createRoot } = await load('react-dom/client')
  const { Counter } = await load(screen)

  const container = document.body.appendChild(document.createElement('main'))
  const root = createRoot(container)
  const texts = []
  const look = () => texts.push(container.textContent)

  act(() => root.render(createElement(StrictMode, null, createElement(Counter))))
  look()
  act(() => container.querySelector('button').click())
  look()
  await act(async () => {})
  look()
  act(() => root.unmount())
  console.log(JSON.stringify({ react: version.split('.')[0], texts }))
}

main()
