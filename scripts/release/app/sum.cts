import statefold = require('statefold')

const sum = new statefold.ViewModel({ initialState: 1, update: (total: number, by: number) => total + by })
sum.send(2)
console.log(sum.state)
