export { readQuestion } from './read.js'
export type { Meaning, QuestionOptions, QuestionPart, QuestionReading } from '../model/question.js'
