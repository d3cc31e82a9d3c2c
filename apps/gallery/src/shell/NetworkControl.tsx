import { useId, useState, type ReactElement } from 'react'
import { NETWORK_LIMITS, readNetwork, type Network } from '../shared/network.js'

export function NetworkControl(): ReactElement {
  return (
    <div className="shell-network" role="group" aria-label="Simulated network">
      <Slider name="latency" label="API latency" step={100} unit=" ms" />
      <Slider name="failureRate" label="Failure rate" step={10} unit="%" />
    </div>
  )
}

interface SliderProps {
  readonly name: keyof Network
  readonly label: string
  readonly step: number
  readonly unit: string
}

function Slider({ name, label, step, unit }: SliderProps): ReactElement {
  const id = useId()
  const [value, setValue] = useState(() => readNetwork(document.cookie)[name])
  const change = (changed: number): void => {
    document.cookie = `${name}=${changed}; path=/; samesite=strict`
    setValue(changed)
  }
  return (
    <div>
      <label htmlFor={id}>{label}</label>
      <span aria-hidden="true">{value + unit}</span>
      <input
        id={id}
        type="range"
        max={NETWORK_LIMITS[name]}
        step={step}
        value={value}
        aria-valuetext={value + unit}
        onChange={(event) => change(event.target.valueAsNumber)}
      />
    </div>
  )
}
