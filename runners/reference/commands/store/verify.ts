import { verifyRepository } from "../../repository/verify.ts";
import { defineCommand } from "../command.ts";

export default defineCommand({
  summary: "check the hashes and references of the whole history",
  synopsis: "",
  options: { full: { type: "flag", help: "check the hash of every manifest too", hidden: true } },
  arity: [0, 0],
  run: ({ repo, options }) => verifyRepository(repo, { full: options.full }) > 0 ? 1 : 0,
});
