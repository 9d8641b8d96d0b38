//! Whether a text holds several grammars: one after another, or tangled as two columns of a page are when copied.

use std::ops::Range;

use super::question::Question;
use crate::grammar::Names;
use crate::read::freehand::dialect::{Proposal, SURE, lean_if};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::lexicon::{Lexicon, Part};
use crate::read::freehand::piece::Kind;
use crate::read::report::excerpt;
use crate::read::spelling::{is_letter_name, is_natural, is_word_part};
use crate::{Error, Result, Setting, message};

pub(super) const PARTS: Question = Question::new("several", |it| &mut it.parts, propose, apply);

/// Untangling looks at each statement once for each grammar.
const MOST_TANGLED: usize = 200;

/// What stands between a statement and the one before it.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Separation {
    Nothing,
    /// A number or letter of its own.
    Label,
    /// More line ends than between the closest statements.
    Blank,
    /// Words, or a label such as `G2:`.
    Heading,
}

/// The statements of each grammar.
struct Division {
    parts: Vec<Vec<usize>>,
    is_likely: bool,
}

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let division = divide(draft);
    let Some(second) = division.parts.get(1) else {
        return draft.choices.part.filter(|&part| part > 1).map(|_| Proposal::new("", SURE)).into_iter().collect();
    };
    let other = &draft.statements[second[0]];
    let rule = excerpt(&draft.text[other.head.start as usize..other.end()]);
    // A reading of fewer rules always has fewer doubts, so doubts must not decide this.
    let proposal = Proposal::new("", lean_if(division.is_likely, SURE))
        .yes(message!("note-another-grammar-begins", rule = &rule), message!("fix-first-grammar"), Setting::Part(1))
        .no(message!("note-grammars-read-as-one", rule), message!("fix-one-grammar"), Setting::Part(0));
    // If the chosen start variable is not in the first grammar, all the grammars are read as one.
    let is_first =
        |start: &String| division.parts[0].iter().any(|&at| draft.statements[at].head.name(draft.text) == *start);
    let by_start = draft.options.start.as_ref().filter(|start| !is_first(start)).map(|_| false);
    vec![proposal.needs_note(true).implied(draft.choices.part.map(|part| part > 0).or(by_start))]
}

fn apply(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    let (Division { parts, .. }, number) = (divide(draft), draft.choices.part.unwrap_or(1));
    let count = parts.len().max(1);
    let missing = || Error::of_option(message!("error-no-such-grammar", number = number.to_string(), count));
    let part = parts.get(number - 1).ok_or_else(missing)?;
    let (message, next) = (message!("note-several-grammars", count, number = number.to_string()), number % count + 1);
    let label = message!("fix-other-grammar", number = next.to_string());
    draft.findings.guess("several", message, label, Setting::Part(next));

    let (first, last) = (part[0], part[part.len() - 1]);
    if parts.iter().all(|part| part[part.len() - 1] - part[0] + 1 == part.len()) {
        // Its own declarations stand between the grammar before it and its rules.
        let start = first.checked_sub(1).map_or(0, |before| draft.statements[before].end());
        draft.window = start..if number == count { draft.window.end } else { draft.statements[last].end() };
    } else {
        let numbered = std::mem::take(&mut draft.statements).into_iter().enumerate();
        draft.statements = numbered.filter(|(at, _)| part.contains(at)).map(|(_, statement)| statement).collect();
    }
    Ok(())
}

fn divide(draft: &Draft<'_>) -> Division {
    // A file for a program holds one grammar, however it is laid out.
    if draft.declared.is_for_program || draft.statements.len() < 2 {
        return Division { parts: Vec::new(), is_likely: false };
    }
    let (uses, separations) = (Uses::new(draft), separations(draft));
    let cuts = cuts(draft, &uses, &separations);
    let is_likely = cuts.iter().any(|&(_, is_likely)| is_likely);
    let cuts = cuts.iter().filter(|cut| cut.1 == is_likely).map(|cut| cut.0);
    let bounds: Vec<usize> = [0].into_iter().chain(cuts).chain([draft.statements.len()]).collect();
    let in_turn = || bounds.windows(2).map(|pair| (pair[0]..pair[1]).collect()).collect();
    Division { parts: if bounds.len() > 2 { in_turn() } else { untangle(draft, &uses) }, is_likely }
}

/// The head of each statement and the heads that its body names, by number.
struct Uses {
    heads: Vec<usize>,
    named: Vec<usize>,
    ranges: Vec<Range<usize>>,
    count: usize,
}

impl Uses {
    fn new(draft: &Draft<'_>) -> Self {
        let (mut lexicon, mut names, text) = (Lexicon::default(), Names::default(), draft.text);
        let mut uses = Self { heads: Vec::new(), named: Vec::new(), ranges: Vec::new(), count: 0 };
        for name in draft.statements.iter().map(|statement| statement.head.name(text)) {
            lexicon.add_variable(&name, true, &mut names);
            uses.heads.push(names.variable(&name).index());
        }
        lexicon.finish(&names);
        let compounds: Vec<(usize, &str)> = draft
            .statements
            .iter()
            .zip(&uses.heads)
            .map(|(statement, &head)| (head, statement.head.text(text)))
            .filter(|(_, name)| name.contains(|c: char| c == ' ' || "-./^[|".contains(c)))
            .take(MOST_TANGLED)
            .collect();
        for statement in &draft.statements {
            let from = uses.named.len();
            for piece in statement.body.iter().filter(|piece| piece.is_name()) {
                let name = piece.name(text);
                if let Some(variable) = lexicon.variable(&name) {
                    uses.named.push(variable.index());
                } else if piece.kind == Kind::Word && draft.context.has_letter_heads | !is_natural(&name) {
                    let head =
                        |(_, part)| if let Part::Variable(variable) = part { Some(variable.index()) } else { None };
                    uses.named.extend(lexicon.parts(&name).into_iter().filter_map(head));
                }
            }
            let body = &text[statement.arrow.end as usize..statement.end()];
            uses.named.extend(compounds.iter().filter(|(_, name)| body.contains(name)).map(|&(head, _)| head));
            uses.ranges.push(from..uses.named.len());
        }
        Self { count: names.variable_count(), ..uses }
    }

    fn of(&self, statement: usize) -> &[usize] {
        &self.named[self.ranges[statement].clone()]
    }
}

/// The text between a statement and the one before it.
fn text_before<'a>(draft: &Draft<'a>, at: usize) -> &'a str {
    let from = at.checked_sub(1).map_or(0, |before| draft.statements[before].end());
    &draft.text[from..draft.statements[at].head.start as usize]
}

fn line_ends_before(draft: &Draft<'_>, at: usize) -> usize {
    text_before(draft, at).matches('\n').count()
}

fn separations(draft: &Draft<'_>) -> Vec<Separation> {
    let between = |at: usize| text_before(draft, at);
    let line_ends = |at: usize| line_ends_before(draft, at);
    let closest = (1..draft.statements.len()).map(line_ends).filter(|&count| count > 0).min().unwrap_or(1);
    let label =
        |at: usize| between(at).rsplit('\n').next().unwrap_or_default().trim_matches(|c: char| !c.is_alphanumeric());
    let separation = |at: usize| {
        // What follows a rule on its own line is a remark on that.
        let above =
            between(at).split_once('\n').and_then(|(_, rest)| rest.rsplit_once('\n')).map_or("", |(lines, _)| lines);
        let is_labelled = !label(at).is_empty() && label(at) != "and";
        let first_word = above.trim_start().split(|c: char| !is_word_part(c)).next().unwrap_or_default();
        match () {
            // This is a rule that is mistyped.
            _ if draft.context.heads.contains(first_word)
                && above.split_whitespace().all(|word| !is_natural(word) || word == first_word) =>
            {
                Separation::Nothing
            }
            _ if is_plain_comment(above) => Separation::Blank,
            _ if above.contains(char::is_alphanumeric) || (is_labelled && label(at).starts_with('G')) => {
                Separation::Heading
            }
            _ if is_labelled && at > 1 && label(at - 1).is_empty() => Separation::Heading,
            _ if line_ends(at) > closest || above.contains("---") => Separation::Blank,
            _ if is_labelled => Separation::Label,
            _ => Separation::Nothing,
        }
    };
    (0..draft.statements.len()).map(separation).collect()
}

/// Whether the lines are a comment such as `# base case`, and not one such as `# Grammar B` or `// 2`.
fn is_plain_comment(lines: &str) -> bool {
    let (lines, small) = (lines.trim_start(), lines.to_lowercase());
    let names_grammar = small.contains(|c: char| c.is_ascii_digit())
        || ["gram", "cfg", "exa", "exe"].iter().any(|word| small.contains(word));
    lines.starts_with(['#', '%', '/']) && !lines.starts_with("##") && !names_grammar
}

/// The statements that could begin a grammar, and whether each is likely to.
///
/// One does if it is parted from those before it, and either begins with their start again or has nothing to do with them.
fn cuts(draft: &Draft<'_>, uses: &Uses, separations: &[Separation]) -> Vec<(usize, bool)> {
    let statements = &draft.statements;
    let (mut last_rule, mut last_use) = (vec![0; uses.count], vec![0; uses.count]);
    for at in 0..statements.len() {
        last_rule[uses.heads[at]] = at;
        uses.of(at).iter().for_each(|&head| last_use[head] = at);
    }
    let is_spaced_out = |at: usize| line_ends_before(draft, at) > 1;
    let (mut cuts, mut first) = (Vec::new(), 0);
    // The first statement of the grammar in which each head last had a rule, or was last waited for.
    let (mut defined_in, mut awaited_in) = (vec![usize::MAX; uses.count], vec![usize::MAX; uses.count]);
    let (mut awaited, mut needed_until) = (0, 0);
    for (at, &head) in uses.heads.iter().enumerate() {
        let is_separate = awaited == 0 && needed_until < at;
        let restarts = head == uses.heads[first]
            || (defined_in[head] != first
                && uses.of(at).contains(&uses.heads[first])
                && last_rule[uses.heads[first]] > at);
        let has_bars = at > 0 && statements[at].has_bar() && statements[first].has_bar();
        let is_broken =
            at > 0 && draft.findings.report.has_fault_in(statements[at - 1].end()..statements[at].head.start as usize);
        let is_likely = match separations[at] {
            _ if at == 0 => None,
            Separation::Heading if restarts => Some(is_separate),
            Separation::Blank if restarts && is_separate => {
                Some(has_bars || (uses.heads[at - 1] != head && at + 1 < statements.len()))
            }
            Separation::Label if restarts && is_separate && has_bars => Some(true),
            Separation::Nothing if restarts && is_separate && has_bars && is_spaced_out(at) => Some(false),
            Separation::Heading | Separation::Blank if is_separate && !is_broken => {
                let is_new = defined_in[head] != first;
                let is_grammar = at + 1 < statements.len()
                    || statements[at].has_bar()
                    || !is_letter_name(statements[first].head.text(draft.text));
                (is_new || separations[at] == Separation::Heading).then_some(is_new && is_grammar)
            }
            _ => None,
        };
        cuts.extend(is_likely.map(|is_likely| (at, is_likely)));
        if is_likely == Some(true) {
            first = at;
        }
        if std::mem::replace(&mut defined_in[head], first) != first && awaited_in[head] == first {
            awaited -= 1;
        }
        if last_rule[head] == at {
            needed_until = needed_until.max(last_use[head]);
        }
        for &used in uses.of(at).iter().filter(|&&used| defined_in[used] != first && last_rule[used] > at) {
            awaited += usize::from(std::mem::replace(&mut awaited_in[used], first) != first);
        }
    }
    cuts
}

/// The grammars that the first statement leads to, and then the first of the rest, if the text looks tangled: a head
/// has its alternatives in two places, or rules that belong apart alternate.
fn untangle(draft: &Draft<'_>, uses: &Uses) -> Vec<Vec<usize>> {
    let (statements, count) = (&draft.statements, draft.statements.len());
    if count > MOST_TANGLED {
        return Vec::new();
    }
    let line_ends = |at: usize| line_ends_before(draft, at);
    let own = |head: usize| (0..count).filter(move |&at| uses.heads[at] == head);
    let is_repeated = |at: usize| {
        let is_apart = |earlier: usize| {
            if earlier + 1 == at {
                line_ends(at) == 0 && draft.context.has_rule_lines
            } else {
                statements[at].has_bar()
            }
        };
        let is_last_of_run = |earlier: usize| earlier + 1 == at || uses.heads[earlier + 1] != uses.heads[at];
        own(uses.heads[at]).any(|earlier| {
            earlier < at && statements[earlier].has_bar() && is_last_of_run(earlier) && is_apart(earlier)
        })
    };
    let are_doubled = count > 3 && uses.count * 2 == count && uses.heads.chunks(2).all(|pair| pair[0] == pair[1]);
    let has_repeats = (1..count).any(is_repeated)
        || (are_doubled && statements.iter().filter(|statement| statement.has_bar()).count() > uses.count);
    let (mut parts, mut is_taken): (Vec<Vec<usize>>, _) = (Vec::new(), vec![false; count]);
    while let Some(root) = is_taken.iter().position(|&taken| !taken) {
        let (mut part, mut queue, mut seen) = (Vec::new(), vec![uses.heads[root]], vec![false; uses.count]);
        while let Some(head) = queue.pop() {
            if std::mem::replace(&mut seen[head], true) {
                continue;
            }
            let wanted = if has_repeats && own(head).any(|at| statements[at].has_bar()) { 1 } else { count };
            for at in own(head).filter(|&at| !is_taken[at]).take(wanted).collect::<Vec<_>>() {
                is_taken[at] = true;
                part.push(at);
                queue.extend(uses.of(at));
            }
        }
        part.sort_unstable();
        parts.push(part);
    }
    let alternate = matches!(&parts[..], [first, second] if second.len() > 1 && second[0] == 1 && first.len() > 1
        && line_ends(1) != 1 && second.iter().all(|&at| uses.of(at).iter().all(|&used| own(used).all(|rule| second.contains(&rule)))));
    if has_repeats || alternate { parts } else { Vec::new() }
}
