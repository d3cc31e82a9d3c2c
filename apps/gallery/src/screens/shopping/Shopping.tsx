import { useRef, type ReactElement } from 'react'
import { useViewModel } from 'statefold/react'
import { explain } from '../../shared/Failure.js'
import { AddItem } from './AddItem.js'
import { Order, sorted, type Item } from './item.js'
import { shopping } from './model.js'
import './shopping.css'

const dayFormat = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' })

const STATUS = {
  restoring: 'Opening…',
  saving: 'Saving…',
  saved: 'Saved in this browser.',
  failed: 'Not saved.',
}

export function Shopping(): ReactElement {
  const [{ items, order, refused, persistence }, send] = useViewModel(shopping)
  const heading = useRef<HTMLHeadingElement>(null)

  const remove = (id: string): void => {
    // The button is about to go, and the keyboard's focus would go with it.
    heading.current?.focus()
    send({ type: 'removed', id })
  }

  return (
    <div className="stack">
      <AddItem onAdd={(item) => send({ type: 'added', item })} />
      <div className="row spread">
        <h2 ref={heading} tabIndex={-1}>
          To buy
        </h2>
        <label className="row small muted">
          Sort by
          <select
            value={order}
            onChange={({ target }) => send({ type: 'sorted', order: Order.parse(target.value) })}
          >
            <option value="added">Order added</option>
            <option value="name">Name</option>
            <option value="priority">Priority</option>
            <option value="due">Date</option>
          </select>
        </label>
      </div>
      {refused && (
        <p role="alert" className="notice danger">
          “{refused.name}” could not be removed. {explain(refused.error)}
        </p>
      )}
      <ul className="list" aria-label="To buy">
        {sorted(items.value, order).map((item) => (
          <Row key={item.id} item={item} onRemove={() => remove(item.id)} />
        ))}
      </ul>
      {items.value.length === 0 && persistence.status !== 'restoring' && (
        <p className="empty">Nothing to buy.</p>
      )}
      <div className="row spread">
        <p className="small muted">{STATUS[persistence.status]}</p>
        <button className="quiet small" onClick={() => send({ type: 'persistence/wipe' })}>
          Erase the list
        </button>
      </div>
      {persistence.status === 'failed' && (
        <p role="alert" className="notice warning">
          Changes will be lost when this page closes. {persistence.error.message}
        </p>
      )}
    </div>
  )
}

function Row({ item, onRemove }: { readonly item: Item; readonly onRemove: () => void }): ReactElement {
  const { name, priority, due } = item
  return (
    <li>
      <div className="grow">
        <h3>{name}</h3>
        {due && (
          <time className="small muted" dateTime={due}>
            by {dayFormat.format(new Date(due))}
          </time>
        )}
      </div>
      {priority !== 'normal' && (
        <span className={priority === 'high' ? 'badge danger' : 'badge'}>{priority}</span>
      )}
      <button className="small" aria-label={`Remove ${name}`} onClick={onRemove}>
        Remove
      </button>
    </li>
  )
}
