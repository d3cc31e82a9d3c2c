import { existsSync, readFileSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { median } from './measure.js'

export interface Table {
  readonly title: string
  /** What was measured, for a reader who has not seen the code. */
  readonly description: string
  readonly columns: readonly string[]
  readonly rows: readonly (readonly string[])[]
}

export function toMarkdown({ title, description, columns, rows }: Table): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`
  const alignments = columns.map((_, index) => (index === 0 ? '---' : '---:'))
  return [`### ${title}`, '', description, '', ...[columns, alignments, ...rows].map(line)].join('\n')
}

const PEERS = ['xstate', '@xstate/store', 'zustand', '@reduxjs/toolkit', 'react']

export function describeMachine(command: string): string {
  const memory = Math.round(totalmem() / 2 ** 30)
  return [
    `- Command: \`${command.replace(/ --$/, '')}\``,
    `- Machine: ${cpus()[0]?.model.trim()}, ${availableParallelism()} cores, ${memory} GiB, ` +
      `${process.platform} ${process.arch}, load average ${loadavg()[0]!.toFixed(1)} at the start`,
    `- Versions: Node ${process.versions.node}, ${PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ')}`,
  ].join('\n')
}

// Found by folder, because not every package exports its package.json.
export function versionOf(name: string): string {
  const manifests = createRequire(import.meta.url)
    .resolve.paths(name)!
    .map((folder) => join(folder, name, 'package.json'))
  return JSON.parse(readFileSync(manifests.find(existsSync)!, 'utf8')).version
}

const threeDigits = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 })

export function formatCount(count: number): string {
  return count.toLocaleString('en-US', { maximumFractionDigits: 0, signDisplay: 'negative' })
}

export function formatBytes(bytes: number): string {
  return `${formatCount(bytes)} B`
}

export function formatTime(nanoseconds: number): string {
  const rounded = Number(nanoseconds.toPrecision(3))
  if (rounded < 1e3) return `${threeDigits(rounded)} ns`
  if (rounded < 1e6) return `${threeDigits(rounded / 1e3)} µs`
  return rounded < 1e9 ? `${threeDigits(rounded / 1e6)} ms` : `${threeDigits(rounded / 1e9)} s`
}

export function formatRatio(value: number, baseline: number | undefined): string {
  if (baseline === undefined) return '–'
  const ratio = value / baseline
  return `${ratio < 10 ? ratio.toFixed(2) : threeDigits(ratio)} ×`
}

/** The columns and rows that set each library's median, and its range over the rounds, beside a baseline's. */
export function comparison<Label extends string>(
  results: ReadonlyMap<Label, readonly number[]>,
  baseline: NoInfer<Label>,
  format: (value: number) => string,
): Pick<Table, 'columns' | 'rows'> {
  const ofBaseline = results.get(baseline)
  return {
    columns: ['library', 'median', 'range', `against ${baseline}`],
    rows: Array.from(results, ([label, values]) => [
      label,
      format(median(values)),
      `${format(Math.min(...values))} to ${format(Math.max(...values))}`,
      formatRatio(median(values), ofBaseline && median(ofBaseline)),
    ]),
  }
}

export function labelsOf<Label extends string>(byLabel: Readonly<Record<Label, unknown>>): Label[] {
  return Object.keys(byLabel) as Label[]
}
