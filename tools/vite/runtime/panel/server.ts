import type { Answer, Question, Questions } from '../../panel/questions.ts';
import { ANSWER_EVENT, QUESTION_EVENT } from '../../protocol.ts';
import type { Channel } from '../session.ts';

/** Asks the dev server questions, and matches its answers to them. */
export class Server {
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private count = 0;

  constructor(private readonly channel: Channel) {
    channel.on(ANSWER_EVENT, (answer: Answer) => {
      this.waiting.get(answer.id)?.(answer);
      this.waiting.delete(answer.id);
    });
  }

  ask<Name extends keyof Questions>(
    name: Name,
    data: Parameters<Questions[Name]>[0],
  ): Promise<ReturnType<Questions[Name]>> {
    const question: Question = { id: ++this.count, name, data };
    return new Promise((resolve, reject) => {
      this.waiting.set(question.id, ({ value, error }) =>
        error === undefined ? resolve(value as ReturnType<Questions[Name]>) : reject(new Error(error)),
      );
      this.channel.send(QUESTION_EVENT, question);
    });
  }
}
