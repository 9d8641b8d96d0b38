//! Joins and splits lines into statements, each with one head.

use super::piece::{Arrow, Kind, Piece, span};
use super::{Context, breaks, furniture};
use crate::Setting;
use crate::read::options::Format;
use crate::read::report::{Report, excerpt};
use crate::read::spelling::is_letter_name;

/// A head with all the alternatives written after one arrow.
pub(in crate::read) struct Statement {
    pub head: Piece,
    pub arrow: Piece,
    pub body: Vec<Piece>,
    /// Whether the next statement began on the same line, after a mark that is now gone.
    pub is_closed: bool,
}

struct Gatherer<'a, 'b> {
    context: &'b Context<'a>,
    report: &'b mut Report,
    statements: Vec<Statement>,
    /// The lines since the last rule that were none. They are faults if another rule follows.
    loose: Vec<&'b [Piece]>,
    /// Whether the last rule could not be read, so that what continues it is passed over.
    is_lost: bool,
}

pub(super) fn gather(lines: &[Vec<Piece>], context: &Context<'_>, report: &mut Report) -> Vec<Statement> {
    let statements = Vec::with_capacity(lines.len());
    let mut gatherer = Gatherer { context, report, statements, loose: Vec::new(), is_lost: false };
    let mut lines = lines.iter().filter(|line| !line.is_empty()).peekable();
    while let Some(line) = lines.next() {
        let stripped = furniture::strip(line, context);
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
            _ if furniture::is_decoration(whole) => {}
            ([first, ..], _) if first.kind == Kind::Bar => self.add_alternatives(*first, &line[1..]),
            ([first, ..], Some(0)) if !(first.arrow() == Some(Arrow::Double) && context.has_thin_arrows) => {
                self.add_alternatives(*first, &line[1..])
            }
            (_, Some(at)) if !self.is_remark(line, at) => self.take_rule(line, at),
            (_, None) if self.continues(whole) => self.extend(whole),
            ([], _) => {}
            _ => self.loose.push(line),
        }
    }

    /// Whether a line with an arrow is a title, or a derivation such as `S ⇒ aSb ⇒ aabb` beside the rules.
    fn is_remark(&self, line: &[Piece], at: usize) -> bool {
        let is_double = |piece: &&Piece| piece.arrow() == Some(Arrow::Double);
        let is_starred = line.get(at + 1).is_some_and(|next| next.is_any("*^+") && !next.spaced);
        let has_rules = |head: &Piece| {
            self.statements.iter().take(100).any(|earlier| {
                earlier.arrow.kind != line[at].kind
                    && earlier.head.text(self.context.text) == head.text(self.context.text)
            })
        };
        let derives = is_double(&&line[at])
            && self.context.has_thin_arrows
            && (is_starred || line[..at].last().is_none_or(has_rules) || line.iter().filter(is_double).count() > 1);
        derives || (at == 1 && furniture::is_title(line, self.context.text))
    }

    fn take_rule(&mut self, line: &'b [Piece], at: usize) {
        let (context, left, body) = (self.context, &line[..at], &line[at + 1..]);
        // ISO's EBNF has spaces in names.
        let is_iso = context.arrow == Some(Arrow::Equals) && context.has_only_quoted_terminals;
        let spaced_name = (is_iso && left.iter().all(|piece| piece.kind == Kind::Word))
            .then(|| left[0].through(left[at - 1], Kind::Word));
        if let Some(head) = compound(left, context.text).or(spaced_name) {
            return self.begin(head, line[at], body);
        }
        let (lead, head) = (&left[..at - 1], left[at - 1]);
        let is_labelled = lead.last().is_some_and(|last| last.arrow() == Some(Arrow::Colon));
        let words = furniture::natural_words(lead, context);
        let is_variable = head.kind == Kind::Angle || head.text(context.text).starts_with(char::is_uppercase);
        // In `Lecture 9: CFG -> CNF`, the name before the arrow is unlike the heads of the real rules.
        let is_title = words > 0
            && head.kind == Kind::Word
            && !is_letter_name(head.text(context.text))
            && context.heads.iter().take(3).any(is_letter_name);
        if is_title && is_variable {
            return self.loose.push(line);
        }
        let is_sentence = words > 1 || (words == 1 && is_variable && context.has_letter_heads);
        let goes_on = |piece: &Piece| matches!(piece.text(context.text), "or" | "is" | "are" | "the" | "of" | "into");
        let is_introduced = is_sentence && is_variable && self.statements.is_empty() && context.arrow.is_none();
        if head.is_name() && (is_labelled || is_introduced) && !(is_sentence && body.iter().any(goes_on)) {
            self.skip(lead);
            self.begin(head, line[at], body);
        } else if is_sentence && (is_variable || words > 2) {
            self.loose.push(line);
        } else {
            let shown = excerpt(&context.text[span(left)]);
            self.report.fault(
                span(left),
                if at == 1 {
                    format!("The left side “{shown}” is not a variable.")
                } else {
                    not_context_free(&shown)
                },
            );
            self.is_lost = true;
        }
    }

    fn begin(&mut self, head: Piece, arrow: Piece, body: &[Piece]) {
        self.settle_loose();
        self.is_lost = false;
        self.statements.push(Statement { head, arrow, body: Vec::with_capacity(body.len()), is_closed: false });
        self.extend(body);
    }

    /// Continues the last statement after a bar, or after an arrow with no head.
    fn add_alternatives(&mut self, first: Piece, rest: &[Piece]) {
        if self.is_lost {
            return;
        }
        self.settle_loose();
        let Some(last) = self.statements.last_mut() else {
            self.is_lost = true;
            return self.report.fault(first.range(), "This rule has no head. Write a variable before the arrow.");
        };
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
            let message = "A bar at the start of a line was not read as an empty alternative.";
            self.report.guess("leading-bar", message, "Read it as ε", Setting::Empty(String::new()));
        } else {
            last.body.push(first.with(Kind::Bar));
        }
        self.extend(rest);
    }

    /// Whether a line with no arrow goes on with the last statement.
    fn continues(&mut self, line: &[Piece]) -> bool {
        let context = self.context;
        let Some(last) = self.statements.last_mut().filter(|_| self.loose.is_empty()) else { return false };
        let end = last.body.last().copied();
        if end.is_some_and(|end| end.is('\\') && end.spaced) {
            last.body.pop();
            return true;
        }
        let is_terminator = matches!(line, [only] if only.is_any(";."));
        let is_number = matches!(line, [open, number, _] if open.is('(') && number.is_number(context.text));
        let dangles = end.is_none_or(|end| end.kind == Kind::Bar || (end.is(',') && context.has_only_quoted_terminals));
        if is_terminator || context.format == Format::Yacc {
            return true;
        }
        let is_indented = context.indent(line[0]) > context.indent(last.head);
        let is_formal =
            context.has_only_quoted_terminals || last.head.kind == Kind::Angle || line[line.len() - 1].is(';');
        let is_wrapped = is_indented
            && is_formal
            && !end.is_some_and(|end| end.is(';'))
            && furniture::natural_words(line, context) < 3;
        let is_awaited = dangles && !is_number && !furniture::is_sentence(line, context);
        // After a bar, `B > b` may as well be a rule whose arrow is mistyped.
        let could_be_rule = !is_indented
            && matches!(line, [head, next, ..] if is_letter_name(head.text(context.text)) && (next.spaced || next.is_any("->")));
        let could_be_page = matches!(line, [only] if only.is_number(context.text)) && !is_indented;
        let is_guess = if is_awaited { could_be_rule || could_be_page } else { is_wrapped };
        if is_guess {
            let shown = excerpt(&context.text[span(line)]);
            self.report.note("wrapped", format!("“{shown}” has no arrow, and was read as the rest of the line above."));
        }
        is_awaited || is_wrapped
    }

    /// Adds pieces to the last statement, and begins another at each further head and arrow among them.
    fn extend(&mut self, pieces: &[Piece]) {
        for (at, &piece) in pieces.iter().enumerate() {
            let last = self.statements.last_mut().filter(|_| piece.arrow().is_some() && at > 0);
            let next = last.and_then(|last| breaks::split(last, piece, self.context, self.report));
            match (next, self.statements.last_mut()) {
                (Some(head), _) => {
                    self.statements.push(Statement { head, arrow: piece, body: Vec::new(), is_closed: false })
                }
                (None, Some(last)) => last.body.push(piece),
                (None, None) => {}
            }
        }
    }

    /// Deals with the lines that were no rules, now that a rule follows them.
    fn settle_loose(&mut self) {
        if self.statements.is_empty() {
            return self.skip_loose(false);
        }
        for line in std::mem::take(&mut self.loose) {
            self.refuse(line);
        }
    }

    fn skip_loose(&mut self, is_below: bool) {
        for line in std::mem::take(&mut self.loose) {
            if furniture::is_broken_rule(line, is_below, self.context) { self.refuse(line) } else { self.skip(line) }
        }
    }

    fn skip(&mut self, pieces: &[Piece]) {
        self.report
            .note("skipped", format!("Skipped “{}”, which is not a rule.", excerpt(&self.context.text[span(pieces)])));
    }

    fn refuse(&mut self, line: &[Piece]) {
        let message = "This line is not a rule. Write a variable, an arrow and a body, as in A -> aB, or begin the line with # to skip it.";
        self.report.fault(span(line), message);
    }
}

pub(in crate::read) fn not_context_free(left: &str) -> String {
    format!(
        "The left side “{left}” has several symbols, so the grammar is not context-free. If it is one name, write it as <{left}>."
    )
}

/// The one name that these pieces make: `S`, `<a name>`, `if-statement` or `[p,X,q]`.
pub(super) fn compound(pieces: &[Piece], text: &str) -> Option<Piece> {
    let (&first, &last) = (pieces.first()?, pieces.last()?);
    if pieces.len() == 1 {
        return first.is_name().then_some(first);
    }
    let is_joined = pieces
        .iter()
        .enumerate()
        .all(|(at, piece)| if at % 2 == 0 { piece.kind == Kind::Word } else { piece.is_any("-./") });
    let is_hyphenated = is_joined && last.kind == Kind::Word && !first.is_number(text);
    let is_whole = pieces[1..].iter().all(|piece| !piece.spaced) && (is_hyphenated || (first.is('[') && last.is(']')));
    is_whole.then(|| first.through(last, Kind::Word))
}
