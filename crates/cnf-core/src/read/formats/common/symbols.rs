//! Tells the variables of a transcript from its terminals, and makes the grammar.

use super::escapes::legible;
use super::lexeme::check_count;
use super::transcript::{Role, Transcript, Undefined, Word};
use crate::grammar::{Builder, Grammar, NameSet, Names, Symbol, Variable};
use crate::read::options::Options;
use crate::read::report::{Report, excerpt, excerpts, note_on_tokens};
use crate::read::rules::{self, Spanned, Token};
use crate::read::source::Source;
use crate::read::start::widest_root;
use crate::read::typos;
use crate::{ErrorKind, Result, Setting, limits, message};

/// The terminal for a longer stretch is named after its beginning.
const LONGEST_OPAQUE: usize = 200;

pub(in crate::read) struct Assembled {
    pub grammar: Grammar,
    pub is_start_declared: bool,
    pub tokens: Vec<Spanned>,
    /// The names that have no rule, and that neither the text nor an option declares.
    pub undefined: Vec<String>,
    pub report: Report,
}

/// The transcript must begin with a head, or name its start.
pub(in crate::read) fn assemble(
    mut transcript: Transcript<'_>,
    source: &Source<'_>,
    options: &Options,
) -> Result<Assembled> {
    let is_sign = |word: &&Word<'_>| matches!(word.role, Role::Sign(_));
    let signs = transcript.words.iter().filter(is_sign).count();
    let mut builder = Builder::with_capacity(signs.min(limits::RULES), transcript.words.len() - signs);
    let mut report = std::mem::take(&mut transcript.report);
    let names = &mut builder.names;
    let heads = transcript.words.iter().filter(|word| word.role == Role::Head).map(|word| &*word.text);
    let declared = transcript.variables.iter().filter(|name| !options.is_terminal(name));
    heads.chain(declared).chain(options.variables.iter().map(String::as_str)).for_each(|name| _ = names.variable(name));
    let start = names.variable(transcript.start.unwrap_or_else(|| &transcript.words[0].text));

    // Names come first, since a literal is named after its text only if no token is.
    let mut undefined = Vec::new();
    let named: Vec<Option<Token>> =
        transcript.words.iter().map(|word| named(word, &transcript, options, names, &mut undefined)).collect();
    let mut literals = Literals::new(&transcript, names);
    let mut tokens = Vec::with_capacity(named.len());
    for (at, (word, named)) in transcript.words.iter().zip(named).enumerate() {
        let mut push = |token: Token| tokens.push((word.place.from, token, word.place.to));
        match (named, word.role) {
            (Some(token), _) => push(token),
            (_, Role::Set) => literals.choice(&transcript.words, at).into_iter().for_each(push),
            _ => push(Token::Symbol(literals.terminal(word))),
        }
        check_count(tokens.len()).map_err(|fault| fault.into_error(source))?;
    }
    literals.add_notes(&mut report);
    note_undefined(&undefined, transcript.undefined, &mut report);

    rules::parse(&tokens, &mut builder, source, &mut report)?;
    if report.has_faults() {
        return Err(report.into_error(source, ErrorKind::Syntax));
    }
    let grammar = builder.finish(start);
    let guessed: NameSet = undefined.iter().map(String::as_str).collect();
    if !guessed.is_empty() {
        typos::note(&grammar, &|name| guessed.contains(name), &tokens, source, &mut report);
    }
    if transcript.start.is_none() && options.start.is_none() {
        note_other_start(&grammar, widest_root(&grammar), &mut report);
    }
    Ok(Assembled { grammar, is_start_declared: transcript.start.is_some(), tokens, undefined, report })
}

/// The token for a word that is no literal, set or opaque stretch.
fn named(
    word: &Word<'_>,
    transcript: &Transcript<'_>,
    options: &Options,
    names: &mut Names,
    undefined: &mut Vec<String>,
) -> Option<Token> {
    let name = &*word.text;
    match word.role {
        Role::Sign(token) => return Some(token),
        Role::Literal(_) => return name.is_empty().then_some(Token::Empty),
        Role::Set | Role::Opaque => return None,
        Role::Head | Role::Name => {}
    }
    let known = names.find_variable(name).map(Symbol::from).or_else(|| names.find_terminal(name).map(Symbol::from));
    Some(Token::Symbol(match (known, transcript.undefined) {
        (Some(symbol), _) => symbol,
        _ if options.empty.as_deref() == Some(name) => return Some(Token::Empty),
        _ if transcript.tokens.contains(name) || options.is_terminal(name) => names.terminal(name).into(),
        (_, kind) => {
            undefined.push(name.into());
            match kind {
                Undefined::Terminal => names.terminal(name).into(),
                Undefined::Variable => names.variable(name).into(),
            }
        }
    }))
}

/// Gives each literal its terminal.
struct Literals<'a> {
    transcript: &'a Transcript<'a>,
    names: &'a mut Names,
    /// How many tokens the rules use by name. They are the first terminals.
    token_count: usize,
    /// The form and text of each literal that has been met or is an alias.
    keys: NameSet,
    /// For each key, the token that it is an alias of, and its terminal once it has one.
    known: Vec<(Option<&'a str>, Option<Symbol>)>,
    opaque: Vec<String>,
    renamed: Vec<String>,
}

impl<'a> Literals<'a> {
    fn new(transcript: &'a Transcript<'a>, names: &'a mut Names) -> Self {
        let (token_count, keys) = (names.terminal_count(), NameSet::default());
        let mut literals =
            Self { transcript, names, token_count, keys, known: Vec::new(), opaque: Vec::new(), renamed: Vec::new() };
        for (token, alias) in &transcript.aliases {
            let key = literals.key(alias);
            literals.known[key].0.get_or_insert(token);
        }
        literals
    }

    fn key(&mut self, word: &Word<'_>) -> usize {
        let mut key = String::with_capacity(word.text.len() + 4);
        key.push(if let Role::Literal(form) = word.role { form } else { '/' });
        key.push_str(&word.text);
        let index = self.keys.intern(&key);
        self.known.resize(self.keys.len(), (None, None));
        index
    }

    fn terminal(&mut self, word: &Word<'_>) -> Symbol {
        let key = self.key(word);
        let (alias, known) = self.known[key];
        let symbol = known.unwrap_or_else(|| {
            let name = self.name(word, alias, key);
            self.names.terminal(&name).into()
        });
        *self.known[key].1.insert(symbol)
    }

    /// A token and its alias go by the token's name, unless the rules use only the alias.
    fn name(&mut self, word: &Word<'_>, alias: Option<&str>, key: usize) -> String {
        let is_used = |token: &&str| self.names.find_terminal(token).is_some_and(|at| at.index() < self.token_count);
        let own = if word.role == Role::Opaque { shortened(&word.text, key) } else { legible(&word.text) };
        let is_taken = self.transcript.has_lexer && self.names.find_terminal(&own).is_some();
        if let Some(token) = alias.filter(|token| is_used(token) || is_taken || word.role == Role::Opaque) {
            token.into()
        } else if word.role == Role::Opaque {
            self.opaque.push(own.clone());
            own
        } else if is_taken {
            let spelled = match word.role {
                Role::Literal(quote @ ('\'' | '"')) => format!("{quote}{own}{quote}"),
                _ => word.place.text(self.transcript.text).into(),
            };
            self.renamed.push(spelled.clone());
            spelled
        } else {
            own
        }
    }

    /// The members of the set at a position. They need brackets unless they are all of an alternative.
    fn choice(&mut self, words: &[Word<'_>], at: usize) -> Vec<Token> {
        let mut tokens = Vec::new();
        for member in words[at].text.chars() {
            let word = Word { place: words[at].place, role: Role::Literal('"'), text: member.to_string().into() };
            tokens.extend([Token::Bar, Token::Symbol(self.terminal(&word))]);
        }
        let begins = matches!(words[at - 1].role, Role::Sign(Token::Arrow | Token::Bar | Token::Operator('(' | '[')));
        let is_end =
            |next: &Word<'_>| matches!(next.role, Role::Head | Role::Sign(Token::Bar | Token::Operator(')' | ']')));
        if begins && words.get(at + 1).is_none_or(is_end) {
            tokens.remove(0);
        } else {
            tokens[0] = Token::Operator('(');
            tokens.push(Token::Operator(')'));
        }
        tokens
    }

    fn add_notes(self, report: &mut Report) {
        if !self.opaque.is_empty() {
            let (names, count) = (excerpts(&self.opaque), self.opaque.len());
            report.note("opaque", message!("note-patterns-are-terminals", names, count));
        }
        if !self.renamed.is_empty() {
            let (names, count) = (excerpts(&self.renamed), self.renamed.len());
            report.note("quotes", message!("note-terminals-keep-quotes", names, count));
        }
    }
}

/// The stretch on one line. `number` keeps apart long ones that begin alike.
fn shortened(stretch: &str, number: usize) -> String {
    let lines: Vec<&str> = stretch.lines().map(str::trim).collect();
    let name = legible(&lines.join(" "));
    if name.len() > LONGEST_OPAQUE { format!("{} {number}", excerpt(&name)) } else { name }
}

fn note_undefined(names: &[String], kind: Undefined, report: &mut Report) {
    let count = names.len();
    match kind {
        _ if names.is_empty() => {}
        Undefined::Terminal => _ = report.add(note_on_tokens(names.to_vec())),
        Undefined::Variable => {
            let message = message!("note-names-without-rules-are-variables", names = excerpts(names), count);
            report.guess(
                "no-rules",
                message,
                message!("fix-make-terminals", count),
                Setting::Terminals(names.to_vec()),
            );
        }
    }
}

/// For a text that does not name its start variable. `rival` is another variable that the user may have meant.
pub(in crate::read) fn note_other_start(grammar: &Grammar, rival: Option<Variable>, report: &mut Report) {
    if let Some(name) = rival.map(|root| grammar.name(root)) {
        let message = message!("note-other-start-variable", name = excerpt(name));
        report.guess("start", message, message!("fix-start-at", name = excerpt(name)), Setting::Start(name.into()));
    }
}
