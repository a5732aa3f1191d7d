import {
  type DigitalTwinEvent,
  decodeText,
  type MessageOperation,
  messageOperation,
  TwinlintError,
  type UniqueIdPush,
  type UniqueIdPushV2_1_0,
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

export interface Notification<Message = UniqueIdPush> {
  /** The `messageId` in lower case and without `urn:uuid:`, so that each spelling is one key. */
  id: string;
  sender: string;
  /** The body as it came. */
  text: string;
  message: Message;
}

interface Messages {
  "connect-to-parent": UniqueIdPush;
  "connect-to-child": Exclude<UniqueIdPushV2_1_0, UniqueIdPush>;
  "submodel-update": Extract<DigitalTwinEvent, { content: { listOfEvents: unknown } }>;
  feedback: Extract<DigitalTwinEvent, { content: { status: unknown } }>;
}

/** With `accept`, a notification's `operation` says which message it holds. */
export type Received<Accepted extends MessageOperation> = [Accepted] extends [never]
  ? Notification
  : { [Name in Accepted]: Notification<Messages[Name]> & { operation: Name } }[Accepted];

const MODELS: Record<MessageOperation, string> = {
  "connect-to-parent": "UniqueIdPush@2.0.0",
  "connect-to-child": "UniqueIdPush@2.1.0",
  "submodel-update": "DigitalTwinEvent",
  feedback: "DigitalTwinEvent",
};

export interface PushReceiverOptions<Accepted extends MessageOperation = never>
  extends Pick<ValidateOptions, "strict" | "rules" | "release" | "encoding">,
    BodyOptions,
    HandlerOptions {
  /** Our BPNL. A message to anyone else gets 422. */
  receiver: string;
  /** The messages to take. By default connect-to-parent alone. Others get 400. */
  accept?: readonly Accepted[];
  /** Runs before the body is read. With a `partner`, messages in another's name get 403. */
  authorize: Authorize;
  /** A reason, such as a part that was never ordered, refuses a well-formed message with 422. */
  refuse?(notification: Received<Accepted>): string | undefined | Promise<string | undefined>;
  /** Keeps the message unless its `id` is there, in one atomic step. Tells whether it was new. */
  store(notification: Received<Accepted>): boolean | Promise<boolean>;
}

/**
 * The connect-to-parent endpoint of CX-0127 §4.1, and with `accept` those of the Digital Twin Event
 * API. It keeps no state, and leaves the path to you.
 */
export function pushReceiver<Accepted extends MessageOperation = never>(
  options: PushReceiverOptions<Accepted>,
): Handler {
  const { receiver, authorize, store, strict, rules, release, encoding } = options;
  requireFunctions({ authorize, store });
  if (!receiver) {
    throw new TwinlintError("invalid-option", "the option receiver is required: your own BPNL");
  }
  const accepted = checkedOperations(options.accept ?? ["connect-to-parent"]);
  return handler(options, async (request) => {
    requirePost(request);
    const partner = admit(await authorize(request));
    const body = await readBody(request, options);
    const operation = messageOperation(body, { encoding }) ?? accepted[0];
    const isAccepted = accepted.includes(operation);
    const report = validate(body, {
      model: MODELS[isAccepted ? operation : accepted[0]],
      strict,
      rules,
      release,
      encoding,
    });
    if (!isAccepted) {
      const detail = `this is ${operation}, and this endpoint takes only ${accepted.join(", ")}`;
      throw new Problem(400, detail, report.valid ? {} : { report });
    }
    if (!report.valid) {
      throw invalid(400, report);
    }
    const text = decodeText(body, { encoding });
    // What is not UTF-8 may grow threefold, and a store counts on the limit.
    requireWithinLimit(new Blob([text]).size, options);
    const message = JSON.parse(text) as DigitalTwinEvent;
    const { messageId, senderBpn: sender, receiverBpn, context } = message.header;
    if (partner !== undefined && partner !== sender) {
      throw new Problem(403, `you may not send in the name of ${sender}`);
    }
    const notification = {
      id: messageId.replace("urn:uuid:", "").toLowerCase(),
      sender,
      text,
      message,
      ...(options.accept && { operation }),
    } as Received<Accepted>;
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
    // The two APIs differ in the status of success.
    return new Response(null, {
      status: options.accept && /DigitalTwinEvent/i.test(context) ? 200 : 201,
    });
  });
}

function checkedOperations(
  accept: readonly MessageOperation[],
): [MessageOperation, ...MessageOperation[]] {
  const [first, ...others] = Array.isArray(accept) ? accept : [];
  if (![first, ...others].every((name) => Object.hasOwn(MODELS, name))) {
    const known = Object.keys(MODELS).join(", ");
    throw new TwinlintError("invalid-option", `accept must list one or more of ${known}`);
  }
  return [first, ...others];
}
