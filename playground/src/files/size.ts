import { FileError } from './types.js'

const LARGEST_MB = 200

export function checkSize(bytes: number): void {
  if (bytes <= LARGEST_MB * 1e6) return
  throw new FileError(
    `This file has ${Math.ceil(bytes / 1e6)} MB, and the limit is ${LARGEST_MB} MB. Open a part of it.`,
  )
}
