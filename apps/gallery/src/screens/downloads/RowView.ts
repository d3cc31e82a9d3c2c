import { dependency } from 'statefold'
import { DownloadRow } from './row/DownloadRow.js'

/** The view of a row, as a dependency, so that a test can swap it for a stand-in. */
export const RowView = dependency('RowView', () => DownloadRow)
