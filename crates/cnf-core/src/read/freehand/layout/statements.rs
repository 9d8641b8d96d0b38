//! Joins lines into statements, and skips or refuses the lines that are not rules.

use super::context::Context;
use super::heads::{self, Left};
use super::non_rules;
use crate::read::arrows::Arrow;
use crate::read::freehand::findings::Findings;
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::freehand::statement::Statement;
use crate::read::report::excerpt;
use crate::read::spelling::is_letter_name;
use crate::{Setting, message};

struct Gatherer<'a, 'b> {
    context: &'b Context<'a>,
    findings: &'b mut Findings,
    statements: Vec<Statement>,
    /// The lines since the last rule that are not rules. They are faults if another rule follows.
    loose: Vec<&'b [Piece]>,
    /// Whether the last rule could not be read, so that what continues it is passed over.
    is_lost: bool,
}

pub(super) fn gather(lines: &[Vec<Piece>], context: &Context<'_>, findings: &mut Findings) -> Vec<Statement> {
    let statements = Vec::with_capacity(lines.len());
    let mut gatherer = Gatherer { context, findings, statements, loose: Vec::new(), is_lost: false };
    let mut lines = lines.iter().filter(|line| !line.is_empty()).peekable();
    while let Some(line) = lines.next() {
        let stripped = non_rules::strip(line, context);
        // A head may stand on a line of its own, as in yacc.
        if let ([head], Some([arrow, body @ ..])) = (stripped, lines.peek().map(|next| &next[..]))
            && head.is_name()
            && context.is_arrow(*arrow)
        {
            gatherer.begin(*head, *arrow, body);
            lines.next();
        } else {
            gatherer.take(line, stripped);
        }
    }
    if !gatherer.statements.is_empty() {
        gatherer.skip_loose(true);
    }
    gatherer.statements
}

impl<'b> Gatherer<'_, 'b> {
    fn take(&mut self, whole: &'b [Piece], line: &'b [Piece]) {
        let context = self.context;
        let arrow = line.iter().position(|&piece| context.is_arrow(piece));
        match (line, arrow) {
            _ if non_rules::is_decoration(whole) => {}
            ([first, ..], _) if first.kind == Kind::Bar => self.add_alternatives(*first, &line[1..]),
            ([first, ..], Some(0)) if !(first.arrow() == Some(Arrow::Double) && context.has_thin_arrows) => {
                self.add_alternatives(*first, &line[1..])
            }
            (_, Some(at)) if !self.is_remark(line, at) => self.take_rule(line, at),
            (_, None) if self.continues(whole) => {}
            ([], _) => {}
            _ => self.loose.push(line),
        }
    }

    /// Whether a line with an arrow is a title, or a derivation such as `S ⇒ aSb ⇒ aabb` beside the rules.
    fn is_remark(&self, line: &[Piece], at: usize) -> bool {
        let is_double = |piece: &&Piece| piece.arrow() == Some(Arrow::Double);
        let is_starred = line.get(at + 1).is_some_and(|next| next.is_any("*^+") && !next.spaced);
        let has_rules = |head: &Piece| {
            self.context.last_thin_arrow < head.start
                && self.statements.iter().take(100).any(|earlier| {
                    earlier.arrow.kind != line[at].kind
                        && earlier.head.text(self.context.text) == head.text(self.context.text)
                })
        };
        let derives = is_double(&&line[at])
            && self.context.has_thin_arrows
            && (is_starred || line[..at].last().is_none_or(has_rules) || line.iter().filter(is_double).count() > 1);
        derives || (at == 1 && non_rules::is_title(line, self.context.text))
    }

    fn take_rule(&mut self, line: &'b [Piece], at: usize) {
        let (context, left, body) = (self.context, &line[..at], &line[at + 1..]);
        match heads::classify(left, context) {
            // Where the arrow is a colon, a lead-in ends in one too.
            Left::Fault(_) if body.is_empty() && context.arrow.is_some() && context.natural_words(left) > 0 => {
                self.loose.push(line)
            }
            Left::Head(head) => self.begin(head, line[at], body),
            // "and" is short in most languages.
            Left::Introduced([link], head)
                if link.text(context.text).chars().count() <= 3 && !self.statements.is_empty() =>
            {
                self.skip(&left[..1]);
                self.begin(head, line[at], body);
            }
            Left::Introduced(..) if !self.statements.is_empty() || context.arrow.is_some() => self.loose.push(line),
            Left::Labelled(lead, head) | Left::Introduced(lead, head) => {
                self.skip(lead);
                self.begin(head, line[at], body);
            }
            Left::Prose => self.loose.push(line),
            Left::Fault(message) => {
                self.findings.report.fault(span(left), message);
                self.is_lost = true;
            }
        }
    }

    fn begin(&mut self, head: Piece, arrow: Piece, body: &[Piece]) {
        self.settle_loose();
        self.is_lost = false;
        self.statements.push(Statement::new(head, arrow, body.to_vec()));
    }

    /// Continues the last statement after a bar, or after an arrow with no head.
    fn add_alternatives(&mut self, first: Piece, rest: &[Piece]) {
        if self.is_lost {
            return;
        }
        self.settle_loose();
        let Some(last) = self.statements.last_mut() else {
            self.is_lost = true;
            return self.findings.report.fault(first.range(), message!("error-missing-left-side"));
        };
        // A PDF may break the line between the next head and its arrow, as in `S → aA, A` above `→ b`.
        let is_list = || last.body.iter().take(200).chain(rest).any(|&piece| self.context.is_arrow(piece));
        if !first.is_bar()
            && matches!(last.body[..], [.., mark, head] if mark.is_any(",;") && head.is_name())
            && is_list()
        {
            self.findings.note("wrapped", message!("note-left-side-on-line-above"));
            return last.body.pop().into_iter().for_each(|head| self.begin(head, first, rest));
        }
        // A bar may lead the first alternative, or be repeated at a line break. In yacc, what stands before it is ε.
        let is_repeated = first.kind == Kind::Bar && last.body.last().is_none_or(|piece| piece.kind == Kind::Bar);
        let is_set_off = self.context.text[last.body.last().unwrap_or(&last.arrow).end as usize..first.start as usize]
            .trim()
            .is_empty();
        if is_repeated
            && is_set_off
            && last.arrow.arrow() != Some(Arrow::Colon)
            && self.context.options.empty.as_deref() != Some("")
        {
            let (message, label) = (message!("note-bar-at-line-start-ignored"), message!("fix-blank-is-empty"));
            self.findings.guess("leading-bar", message, label, Setting::Empty(String::new()));
        } else {
            last.body.push(first.with(Kind::Bar));
        }
        last.body.extend(rest);
    }

    /// Whether nothing after the last arrow may be ε, since the rule before has its body on the line of its arrow.
    fn could_end_in_empty(&self) -> bool {
        let [.., earlier, last] = &self.statements[..] else { return false };
        let is_beside_arrow =
            |first: &Piece| !self.context.text[earlier.arrow.end as usize..first.start as usize].contains('\n');
        last.body.is_empty() && self.context.has_letter_heads && earlier.body.first().is_some_and(is_beside_arrow)
    }

    /// Adds a line with no arrow to the last statement, if it goes on with that.
    fn continues(&mut self, line: &[Piece]) -> bool {
        let context = self.context;
        if !self.loose.is_empty() || self.is_lost {
            return false;
        }
        let could_be_empty = self.could_end_in_empty();
        let Some(last) = self.statements.last_mut() else { return false };
        let is_terminator = matches!(line, [only] if only.is_any(";."));
        if last.body.pop_if(|end| end.is('\\') && end.spaced).is_some() || is_terminator || line[0].is('/') {
            last.body.extend(line);
            return true;
        }
        let end = last.body.last().copied();
        let is_number = matches!(line, [open, number, _] if open.is('(') && number.is_number(context.text));
        let dangles = end.is_none_or(|end| end.is_bar() || (end.is(',') && context.has_only_quoted_terminals));
        let is_awaited = dangles && !is_number && !non_rules::is_sentence(line, context);
        let is_indented = context.indent(line[0]) > context.indent(last.head);
        let is_prose =
            context.natural_words(line) >= if context.has_letter_heads && !context.has_natural_bodies { 2 } else { 4 };
        let is_page =
            line.iter().all(|piece| piece.is_number(context.text) || piece.is_any("()-")) && context.has_letter_heads;
        // A line that is no rule for its first word, since a bar follows that, was wrapped.
        let is_wrapped = (is_indented || line.get(1).is_some_and(Piece::is_bar))
            && !is_prose
            && !is_page
            && !end.is_some_and(|end| end.is(';'))
            && line[line.len() - 1].arrow().is_none();
        if !is_awaited && !is_wrapped {
            return false;
        }
        // After a bar, `B > b` may as well be a rule whose arrow is mistyped, and a number that of a page.
        let could_be_rule = matches!(line, [head, next, ..] if is_letter_name(head.text(context.text)) && (next.spaced || next.is_any("->")));
        let could_be_page = matches!(line, [only] if only.is_number(context.text));
        if is_awaited && !is_indented && (could_be_rule || could_be_page || could_be_empty) {
            let text = excerpt(&context.text[span(line)]);
            self.findings.note("wrapped", message!("note-text-continues-line-above", text));
        }
        // The items of a list under its head are alternatives.
        let is_listed =
            last.arrow.arrow() == Some(Arrow::Colon) && line[0].is('-') && line.get(1).is_some_and(|item| item.spaced);
        let joint = if is_listed { Kind::Bar } else { Kind::Gap('\n') };
        last.body.extend((!is_awaited).then(|| line[0].implied(joint)));
        last.body.extend(&line[usize::from(is_listed)..]);
        true
    }

    /// Deals with the lines that were no rules, now that a rule follows them.
    fn settle_loose(&mut self) {
        if self.statements.is_empty() {
            return self.skip_loose(false);
        }
        for line in std::mem::take(&mut self.loose) {
            let is_number = line.iter().all(|piece| piece.is_number(self.context.text) || piece.is_any("()[]{}."));
            if is_number || non_rules::is_interjection(line, self.context) {
                self.skip(line)
            } else {
                self.refuse(line)
            }
        }
    }

    fn skip_loose(&mut self, is_below: bool) {
        for line in std::mem::take(&mut self.loose) {
            if non_rules::is_broken_rule(line, is_below, self.context) { self.refuse(line) } else { self.skip(line) }
        }
    }

    /// A caption, or marks alone such as the bracket that closes a listing, say nothing and so get no note.
    fn skip(&mut self, pieces: &[Piece]) {
        if non_rules::is_caption(pieces, self.context) || pieces.iter().all(|piece| piece.is_any("()[]{}<>.,;$`\"'\\"))
        {
            return;
        }
        self.findings.report.skip(&self.context.text[span(pieces)]);
    }

    fn refuse(&mut self, line: &[Piece]) {
        self.findings.report.fault(span(line), message!("error-line-is-not-rule"));
    }
}
