// node list.cjs <import | require> <entry>...  Prints the names that each entry exports.
const [loader, ...entries] = process.argv.slice(2)
const load = async (name) => (loader === 'require' ? require(name) : import(name))

Promise.all(entries.map(load)).then((modules) => {
  console.log(JSON.stringify(modules.map((module) => Object.keys(module).sort())))
})
