import { useRef, type ReactElement, type SyntheticEvent } from 'react'
import { Item } from './item.js'

export function AddItem({ onAdd }: { readonly onAdd: (item: Item) => void }): ReactElement {
  const nameInput = useRef<HTMLInputElement>(null)

  const submit = (event: SyntheticEvent<HTMLFormElement>): void => {
    event.preventDefault()
    const { name, priority, due } = Object.fromEntries(new FormData(event.currentTarget))
    // The id is made here, so that `update` stays pure and two tabs never pick the same one.
    onAdd(Item.parse({ id: crypto.randomUUID(), name, priority, ...(due && { due }) }))
    event.currentTarget.reset()
    nameInput.current?.focus()
  }

  return (
    <form className="add-item card" onSubmit={submit}>
      <label className="field">
        Item
        <input ref={nameInput} name="name" required pattern=".*\S.*" maxLength={100} autoComplete="off" />
      </label>
      <label className="field">
        Priority
        <select name="priority" defaultValue="normal">
          <option value="high">High</option>
          <option value="normal">Normal</option>
          <option value="low">Low</option>
        </select>
      </label>
      <label className="field">
        Buy by
        <input name="due" type="date" max="9999-12-31" />
      </label>
      <button className="primary">Add</button>
    </form>
  )
}
