/** What every repository fixture holds, in this order. */
export const sampleItems = [
  { id: 'plain', name: 'Crème fraîche', quantity: 2, price: 1.25, done: false, tags: ['dairy'], note: null },
  { id: '__proto__', name: 'Tea, "green"' },
  {
    id: 'rich',
    due: new Date('2030-01-02T03:04:05.006Z'),
    stock: new Map([['north', 3]]),
    aisles: new Set([4, 7]),
    barcode: new Uint8Array([0, 128, 255]),
    serial: 2n ** 70n,
  },
]
