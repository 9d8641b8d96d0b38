//! Membership: CYK, its table, parse trees, derivations, the number of trees, and pumping.

mod bits;
mod chart;
mod forest;
mod given;
mod handout;
mod index;
mod pump;
mod table;
mod terminals;
mod tree;
mod word;

use std::sync::OnceLock;

use chart::{Cells, Chart};
use forest::Forest;
#[doc(hidden)]
pub use given::TableSource;
#[doc(hidden)]
pub use handout::{Handout, TableLayout};
use index::Index;
#[doc(hidden)]
pub use pump::{Pumped, Repeat};
pub use pump::{Pumping, TreeOf};
pub use table::{Support, Table};
use terminals::Terminals;
pub use tree::{Node, Tree};
pub use word::Word;

use crate::analysis::{Definition, flaws, has_empty_language, nullable};
use crate::convert::{self, Method, Step, after_steps};
use crate::grammar::{Grammar, composed};
use crate::limits::Budget;
use crate::messages::Lang;
use crate::{Error, Result, limits, message};

/// A longer terminal is not tried as two.
const LONGEST_JOINED: usize = 16;

/// Tests words against one grammar.
///
/// ```
/// use cnf_core::{parse::Recognizer, read::read};
///
/// let grammar = read("S -> SS | a", &Default::default())?.grammar;
/// let recognizer = Recognizer::with_choices(&grammar, &Default::default())?;
/// let word = recognizer.split("aaaa")?;
/// assert!(recognizer.accepts(&word)?);
/// assert_eq!(recognizer.own_trees(&word, 0)?.unwrap().count.as_deref(), Some("5"));
/// # Ok::<(), cnf_core::Error>(())
/// ```
pub struct Recognizer {
    input: Grammar,
    choices: convert::Choices,
    /// The input after `term` and `bin`. Verdicts come from this, which is never much larger than the input.
    split: Grammar,
    nullable: Vec<bool>,
    /// Whether the language is empty.
    is_empty: bool,
    index: Index,
    /// Made when a text is first split.
    terminals: OnceLock<Terminals>,
    source: TableSource,
    /// The normal form, made when a table or a tree first needs it.
    normal: OnceLock<Result<(Grammar, Index)>>,
}

/// The parse trees of a word in the user's own grammar.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct OwnTrees {
    /// The one that was asked for.
    pub tree: Tree,
    /// How many there are, in decimal, or `None` for infinitely many.
    pub count: Option<String>,
    /// How many can be asked for by number.
    pub numbered: u64,
}

impl Recognizer {
    /// A recogniser whose tables and normal-form trees are over the result of converting with `choices`.
    /// CYK needs Chomsky form, whatever form the choices are for.
    pub fn with_choices(grammar: &Grammar, choices: &convert::Choices) -> Result<Self> {
        convert::Plan::new(choices)?;
        let split = after_steps(grammar, Method::Hopcroft, &[Step::Term, Step::Bin])?;
        let index = Index::new(&after_steps(&split, Method::Hopcroft, &[Step::Del])?);
        Ok(Self {
            input: grammar.clone(),
            choices: choices.for_chomsky(),
            nullable: nullable(&split),
            is_empty: has_empty_language(grammar),
            split,
            index,
            terminals: OnceLock::new(),
            source: TableSource::Converted,
            normal: OnceLock::new(),
        })
    }

    /// Makes the input itself the normal form of tables and trees, if CYK can run on the input as it is.
    #[doc(hidden)]
    pub fn preferring_input(self) -> Self {
        Self { source: TableSource::of(&self.input), normal: OnceLock::new(), ..self }
    }

    /// Which grammar [`Self::normal_form`] is.
    #[doc(hidden)]
    pub fn table_source(&self) -> TableSource {
        self.source
    }

    /// Splits a text into the grammar's terminals.
    pub fn split(&self, text: &str) -> Result<Word> {
        let names = self.input.names().terminal_names();
        let split = |text: &str| Word::split(text, names, self.terminals.get_or_init(|| Terminals::new(names)));
        let (word, composed) = (split(text)?, composed(text));
        // An accent may be a terminal of its own, so the text is composed only if it does not fit as it is.
        if word.unknown().is_some() && composed != text { split(&composed) } else { Ok(word) }
    }

    /// A text that [`Self::split`] cuts into just these terminals, if there is one. They stand together where that
    /// is so and each is one character: `<` and `=` stand apart if `<=` is a terminal too.
    #[doc(hidden)]
    pub fn text_for(&self, terminals: &[String]) -> Option<String> {
        let texts = match terminals {
            [] => [Lang::current().empty_sign(), 'ε', 'λ'].map(String::from).to_vec(),
            _ if terminals.iter().all(|name| name.chars().count() == 1) => {
                vec![terminals.concat(), terminals.join(" ")]
            }
            _ => vec![terminals.join(" "), terminals.concat()],
        };
        let fits =
            |text: &String| !text.contains('\n') && self.split(text).is_ok_and(|word| self.spell(&word) == terminals);
        texts.into_iter().find(fits)
    }

    /// For a word with a terminal that could be cut into shorter ones, how to ask for that cut.
    #[doc(hidden)]
    pub fn remark_on_cut(&self, word: &Word) -> Option<String> {
        let names = self.input.names();
        let is_joined = |name: &&String| {
            let is_terminal = |part: &str| names.find_terminal(part).is_some();
            let is_cut = |at: usize| {
                is_terminal(&name[..at])
                    && self.split(&name[at..]).is_ok_and(|rest| !rest.is_empty() && rest.unknown().is_none())
            };
            name.len() <= LONGEST_JOINED && name.char_indices().skip(1).any(|(at, _)| is_cut(at))
        };
        let spelled = self.spell(word);
        let joined = spelled.iter().take(limits::TABLE_SYMBOLS).find(is_joined)?;
        Some(message!("string-remark-one-terminal", terminal = joined).text())
    }

    /// The word of these terminals.
    pub fn word(&self, terminals: &[String]) -> Result<Word> {
        let mut word = Word::default();
        terminals.iter().try_for_each(|name| word.push(&composed(name), self.input.names().terminal_names()))?;
        Ok(word)
    }

    /// The names of a word's symbols.
    pub fn spell(&self, word: &Word) -> Vec<String> {
        word.names(&self.input)
    }

    /// Whether the user's grammar generates the word. That holds for ε too, even if the method drops it.
    pub fn accepts(&self, word: &Word) -> Result<bool> {
        Ok(self.accepting_chart(word)?.is_some())
    }

    /// Like [`Self::accepts`] for a word other than ε, at the expense of a budget that many words share.
    pub(crate) fn accepts_within(&self, terminals: &[String], budget: &mut Budget) -> Result<bool> {
        let word = self.word(terminals)?;
        if word.unknown().is_some() {
            return Ok(false);
        }
        let chart = Chart::fill(&self.index, &word.symbols, Cells::InContext)?;
        budget.spend(chart.work.try_into().unwrap_or(usize::MAX))?;
        Ok(chart.derives(self.split.start(), 0, word.len()))
    }

    fn accepting_chart(&self, word: &Word) -> Result<Option<Chart>> {
        if word.unknown().is_some() {
            return Ok(None);
        }
        let (chart, start) = (Chart::fill(&self.index, &word.symbols, Cells::InContext)?, self.split.start());
        let accepts = if word.is_empty() { self.nullable[start.index()] } else { chart.derives(start, 0, word.len()) };
        Ok(accepts.then_some(chart))
    }

    /// What a verdict alone does not say: an empty language, an unknown symbol, or that the normal form omits ε.
    pub fn remark(&self, word: &Word) -> Option<String> {
        let is_dropped = word.is_empty()
            && self.nullable[self.split.start().index()]
            && self.choices.form().definition == Definition::Strict;
        let remark = match word.unknown() {
            _ if self.is_empty => message!("string-remark-language-empty"),
            Some(name) => message!("string-remark-unknown-symbol", symbol = crate::read::excerpt(name)),
            None if is_dropped => message!("string-remark-empty-string-dropped"),
            None => return None,
        };
        Some(remark.text())
    }

    /// The tree of this number, from 0, in the user's own grammar, if the word is accepted.
    pub fn own_trees(&self, word: &Word, number: u64) -> Result<Option<OwnTrees>> {
        let Some(chart) = self.accepting_chart(word)? else { return Ok(None) };
        let forest = Forest::new(&self.split, &self.nullable, &chart, &word.symbols)?;
        let (tree, numbered) = forest.tree(number, self.input.names().variable_count())?;
        Ok(Some(OwnTrees { tree, count: forest.count()?.map(|count| count.to_string()), numbered }))
    }

    /// The first two trees of a word that has several.
    pub(crate) fn first_trees(&self, word: &Word) -> Result<[Tree; 2]> {
        let chart = Chart::fill(&self.index, &word.symbols, Cells::InContext)?;
        let forest = Forest::new(&self.split, &self.nullable, &chart, &word.symbols)?;
        let own_variables = self.input.names().variable_count();
        Ok([forest.tree(0, own_variables)?.0, forest.tree(1, own_variables)?.0])
    }

    /// Cuts an accepted word as the pumping lemma does, if a tree of it has a variable below itself. That is its first
    /// tree in the user's own grammar, where that will do, or else its tree in the normal form. A word that is as
    /// long as the pumping length can always be cut.
    ///
    /// ```
    /// use cnf_core::{parse::Recognizer, read::read};
    ///
    /// let recognizer = Recognizer::new(&read("S -> aSb | c", &Default::default())?.grammar, &Default::default())?;
    /// let cut = recognizer.pump(&recognizer.split("aacbb")?)?.unwrap();
    /// assert_eq!([cut.u, cut.v, cut.x, cut.y, cut.z].map(|piece| piece.concat()), ["a", "a", "c", "b", "b"]);
    /// # Ok::<(), cnf_core::Error>(())
    /// ```
    pub fn pump(&self, word: &Word) -> Result<Option<Pumping>> {
        Ok(self.pumpings(word, 0)?.into_iter().map(|(pumping, _)| pumping).next())
    }

    /// Each cut that [`Self::pump`] chooses from, with its tree, where the user's own tree is that of this number.
    #[doc(hidden)]
    pub fn pumpings(&self, word: &Word, number: u64) -> Result<Vec<(Pumping, Tree)>> {
        let Some(chart) = self.accepting_chart(word)? else { return Ok(Vec::new()) };
        // A very ambiguous word can have too many trees to choose from, and its normal form's will do.
        let forest = Forest::new(&self.split, &self.nullable, &chart, &word.symbols);
        let own =
            forest.and_then(|forest| forest.tree(number, self.input.names().variable_count())).ok().map(|own| own.0);
        let (normal, exponent) = (self.table_and_tree(word, own.as_ref())?.1, self.normal_form()?.heads().len());
        let normal = normal.filter(|normal| self.source != TableSource::Input || Some(normal) != own.as_ref());
        let cut = |(tree, tree_of): (Option<Tree>, TreeOf)| {
            let pumping = Repeat::find(tree.as_ref()?)?.pumping(tree_of, exponent);
            Some(pumping).filter(Pumping::is_short).zip(tree)
        };
        Ok([(own, TreeOf::Input), (normal, TreeOf::NormalForm)].into_iter().filter_map(cut).collect())
    }

    /// The normal form that tables and trees are over.
    pub fn normal_form(&self) -> Result<&Grammar> {
        Ok(&self.normal()?.0)
    }

    fn normal(&self) -> Result<&(Grammar, Index)> {
        let convert = || {
            let is_given = self.source == TableSource::Input;
            let result = if is_given { self.input.clone() } else { self.choices.to_cnf(&self.input)? };
            if !flaws(&result, Definition::Lenient).is_empty() {
                return Err(Error::of_option(message!("error-cyk-needs-normal-form")));
            }
            let index = Index::new(&result);
            Ok((result, index))
        };
        self.normal.get_or_init(convert).as_ref().map_err(Error::clone)
    }

    fn normal_chart(&self, word: &Word) -> Result<(&Grammar, Chart)> {
        let (grammar, index) = self.normal()?;
        let cells = if word.len() <= limits::TABLE_SYMBOLS { Cells::All } else { Cells::InContext };
        Ok((grammar, Chart::fill(index, &word.symbols, cells)?))
    }

    /// The CYK table, and a tree in the normal form if that generates the word. The tree follows `guide` where it can.
    pub fn table_and_tree(&self, word: &Word, guide: Option<&Tree>) -> Result<(Table, Option<Tree>)> {
        let (grammar, chart) = self.normal_chart(word)?;
        let has_empty = || grammar.rules_of(grammar.start()).any(|rule| rule.body.is_empty());
        let is_generated = if word.is_empty() { has_empty() } else { chart.derives(grammar.start(), 0, word.len()) };
        // A tree of the input is already in the normal form if it has 2n - 1 variables and n terminals. An ε-rule adds more.
        let same = guide.filter(|guide| self.source == TableSource::Input && guide.0.len() + 1 == 3 * word.len());
        let guide =
            guide.filter(|guide| word.len() <= limits::TABLE_SYMBOLS && guide.0.len() <= 100 * limits::TABLE_SYMBOLS);
        let found = || Tree::in_normal_form(grammar, &chart, &word.symbols, guide);
        let tree = is_generated.then(|| same.cloned().unwrap_or_else(found));
        Ok((Table::new(grammar, &chart, self.spell(word)), tree))
    }

    /// The filled table with its grammar and its verdict.
    #[doc(hidden)]
    pub fn handout(&self, word: &Word, layout: TableLayout) -> Result<Handout<'_>> {
        limits::ensure(word.len(), limits::TABLE_SYMBOLS, |limit| message!("error-string-too-long-to-draw", limit))?;
        Ok(Handout::of_table(self.normal_form()?, self.source, self.table_and_tree(word, None)?.0, layout))
    }

    /// The splits and rules that put each variable into the cell for `length` symbols from `start`.
    pub fn supports(&self, word: &Word, start: usize, length: usize) -> Result<Vec<Support>> {
        let (grammar, chart) = self.normal_chart(word)?;
        let end = start.checked_add(length).filter(|&end| end <= word.len());
        Ok(end.map(|end| table::supports(grammar, &chart, &word.symbols, start, end)).unwrap_or_default())
    }
}
