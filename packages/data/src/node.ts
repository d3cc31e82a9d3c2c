export { fileRepository } from './storage/file/fileRepository.js'
