import { dependency, type Dependency } from 'statefold'
import { webStorageRepository } from '../backEnds/webStorage.js'
import type { Repository } from '../repository/types.js'
import type { StoredModel } from './types.js'

/**
 * Where `persist` keeps models: `localStorage`, unless you provide another repository.
 *
 * @example
 * new ViewModel(cart, { provide: [ModelStorage.as(memoryRepository())] })
 */
export const ModelStorage: Dependency<Repository<StoredModel>> = /* @__PURE__ */ dependency(
  'ModelStorage',
  () => webStorageRepository<StoredModel>('models'),
)
