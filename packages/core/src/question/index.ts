export { readQuestion } from './read.js'
export type {
  AskModel,
  Meaning,
  ModelRequest,
  QuestionOptions,
  QuestionPart,
  QuestionReading,
} from '../model/question.js'
