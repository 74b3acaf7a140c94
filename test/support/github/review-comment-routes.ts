import { found, paged, Reply, validate } from './reply.js';

const PULLS = '/repos/:owner/:repo/pulls';

const commentOf = ({ repo, params }) => found(repo.reviewComments.find(({ id }) => id === Number(params.id)));

export const reviewCommentRoutes = {
  [`GET ${PULLS}/:number/comments`]: (request) =>
    paged(
      request,
      request.repo.reviewComments.filter(({ number }) => number === Number(request.params.number)),
    ),
  [`POST ${PULLS}/:number/comments/:id/replies`]: (request) => {
    const { id, number, in_reply_to_id } = commentOf(request);
    validate(!in_reply_to_id, 'replies to replies are not supported');
    const { repo, actor, body } = request;
    return new Reply(201, repo.addReviewComment(number, actor.login, body.body, { in_reply_to_id: id }));
  },
  [`POST ${PULLS}/comments/:id/reactions`]: (request) => {
    const comment = commentOf(request);
    const status = comment.reactedTo ? 200 : 201;
    comment.reactedTo = true;
    return new Reply(status, { content: request.body.content });
  },
};
