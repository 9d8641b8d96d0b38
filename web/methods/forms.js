// The forms that a grammar can be converted to.
import { message } from '../messages/message.js';

/** @import { Message } from '../messages/message.js' */
/** @import { Question } from '../work/state.js' */
/** @import { Form } from '../package/wire.js' */

/** @type {Record<Form, { title: Message }>} */
export const FORMS = {
  chomsky: { title: message('form-title-chomsky') },
  greibach: { title: message('form-title-greibach') },
  'no-left-recursion': { title: message('form-title-no-left-recursion') },
};

/** A link may name any form at all. @param {Form} name */
export const formOf = (name) => (Object.hasOwn(FORMS, name) ? FORMS[name] : undefined);

/** Whether the conversion goes through Chomsky normal form, so that the method matters. @param {Pick<Question, 'form'>} question */
export const usesMethod = ({ form }) => form !== 'no-left-recursion';
