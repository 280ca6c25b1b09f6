import type { DevEnvironment, Plugin } from 'vite';
import { messageOf } from '../../../framework/platform/errors.ts';
import type { Project } from '../project.ts';
import { ANSWER_EVENT, QUESTION_EVENT } from '../protocol.ts';
import type { Answer, Question, Questions } from './questions.ts';
import { gameAt, listReplays, readReplay } from './replay-files.ts';
import { searchSources } from './search-sources.ts';
import { traceStack } from './trace-stack.ts';

type Answerers = {
  [Name in keyof Questions]: (
    ...question: Parameters<Questions[Name]>
  ) => ReturnType<Questions[Name]> | Promise<ReturnType<Questions[Name]>>;
};

function answerersOf(project: Project, environment: DevEnvironment): Answerers {
  const gameOf = (page: string): string => gameAt(project, page.slice(environment.config.base.length));
  return {
    trace: ({ stacks }) => Promise.all(stacks.map((stack) => traceStack(stack, project, environment))),
    search: (clue) => searchSources(clue, project, environment),
    listReplays: ({ page }) => listReplays(project, gameOf(page)),
    readReplay: ({ page, name }) => readReplay(project, gameOf(page), name),
  };
}

/** Answers the timeline panel's questions about the game's source and its replays. */
export function panelAnswers(project: Project): Plugin {
  return {
    name: 'pixterm:panel-answers',
    configureServer({ environments: { client: environment } }): void {
      const answerers = answerersOf(project, environment);
      environment.hot.on(QUESTION_EVENT, async (question: Question | null, client) => {
        if (!question || !Object.hasOwn(answerers, question.name)) return;
        const answer: Answer = { id: question.id };
        try {
          answer.value = await answerers[question.name](question.data as never);
        } catch (error) {
          answer.error = messageOf(error);
        }
        client.send(ANSWER_EVENT, answer);
      });
    },
  };
}
