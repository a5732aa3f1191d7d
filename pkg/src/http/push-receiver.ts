import {
  decodeText,
  TwinlintError,
  type UniqueIdPush,
  type ValidateOptions,
  validate,
} from "twinlint";
import { type Authorize, admit, requireFunctions } from "./access.js";
import { type BodyOptions, readBody, requireWithinLimit } from "./body.js";
import {
  type Handler,
  type HandlerOptions,
  handler,
  invalid,
  Problem,
  requirePost,
} from "./problem.js";

export interface Notification {
  /** The `messageId` in lower case and without `urn:uuid:`, so that each spelling is one key. */
  id: string;
  sender: string;
  /** The body as it came. */
  text: string;
  message: UniqueIdPush;
}

export interface PushReceiverOptions
  extends Pick<ValidateOptions, "strict" | "rules" | "encoding">,
    BodyOptions,
    HandlerOptions {
  /** Our BPNL. A message to anyone else gets 422. */
  receiver: string;
  /** Runs before the body is read. With a `partner`, messages in another's name get 403. */
  authorize: Authorize;
  /** A reason, such as a part that was never ordered, refuses a well-formed message with 422. */
  refuse?(notification: Notification): string | undefined | Promise<string | undefined>;
  /** Keeps the message unless its `id` is there, in one atomic step. Tells whether it was new. */
  store(notification: Notification): boolean | Promise<boolean>;
}

/** The connect-to-parent endpoint of CX-0127 §4.1. It keeps no state, and leaves the path to you. */
export function pushReceiver(options: PushReceiverOptions): Handler {
  const { receiver, authorize, store, strict, rules, encoding } = options;
  requireFunctions({ authorize, store });
  if (!receiver) {
    throw new TwinlintError("invalid-option", "the option receiver is required: your own BPNL");
  }
  return handler(options, async (request) => {
    requirePost(request);
    const partner = admit(await authorize(request));
    const body = await readBody(request, options);
    const report = validate(body, { model: "UniqueIdPush@2.0.0", strict, rules, encoding });
    if (!report.valid) {
      throw invalid(400, report);
    }
    const text = decodeText(body, { encoding });
    // What is not UTF-8 may grow threefold, and a store counts on the limit.
    requireWithinLimit(new Blob([text]).size, options);
    const message = JSON.parse(text) as UniqueIdPush;
    const { messageId, senderBpn: sender, receiverBpn } = message.header;
    if (partner !== undefined && partner !== sender) {
      throw new Problem(403, `you may not send in the name of ${sender}`);
    }
    const notification = {
      id: messageId.replace("urn:uuid:", "").toLowerCase(),
      sender,
      text,
      message,
    };
    const reason =
      receiverBpn === receiver
        ? await options.refuse?.(notification)
        : `the message is for ${receiverBpn}, and this is ${receiver}`;
    if (reason) {
      throw new Problem(422, reason);
    }
    const isNew = await store(notification);
    if (typeof isNew !== "boolean") {
      throw new TwinlintError(
        "invalid-option",
        "store must give true for a new message, and false for a known one",
      );
    }
    if (!isNew) {
      throw new Problem(409, `a message with the messageId ${messageId} was received already`);
    }
    return new Response(null, { status: 201 });
  });
}
