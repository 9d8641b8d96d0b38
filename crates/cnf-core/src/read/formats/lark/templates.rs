//! Writes out a rule for each use of a template, as in `list{item}`.

use crate::grammar::NameSet;
use crate::read::formats::common::fault::Fault;
use crate::read::formats::common::transcript::{Role, Transcript, Word};
use crate::read::report::excerpt;
use crate::read::rules::Token;
use crate::{limits, message};

const OPEN: Role = Role::Sign(Token::Operator('<'));
const CLOSE: Role = Role::Sign(Token::Operator('>'));

/// Each use that has been met: its name as a variable, and the template's name with the arguments.
#[derive(Default)]
struct Uses<'a> {
    names: NameSet,
    calls: Vec<Vec<Word<'a>>>,
}

/// Writes the rules again without the templates, and then a rule for each use of one.
pub(super) fn expand<'a>(rules: &[&[Word<'a>]], out: &mut Transcript<'a>) -> Result<(), Fault> {
    let (mut names, mut templates, mut uses) = (NameSet::default(), Vec::<Vec<&[Word<'a>]>>::new(), Uses::default());
    for &rule in rules {
        if rule[1].role == OPEN {
            let index = names.intern(&rule[0].text);
            templates.resize(names.len(), Vec::new());
            templates[index].push(rule);
        } else {
            for word in rule {
                out.push(word.clone());
                uses.close(out)?;
            }
        }
    }
    let mut next = 0;
    while let Some(call) = uses.calls.get(next).cloned() {
        // One that is imported has no rules here, like any imported rule.
        for template in names.find(&call[0].text).map_or(&[][..], |index| &templates[index]) {
            let length = template.iter().position(|word| word.role == CLOSE).unwrap_or(1);
            let parameters: NameSet = template[2..length].iter().map(|word| &*word.text).collect();
            if parameters.len() != call.len() - 1 {
                let (name, count) = (excerpt(&call[0].text), parameters.len());
                return Err(call[0].place.fault(message!("error-wrong-template-arguments", name, count)));
            }
            out.copy(&Word { role: Role::Head, text: uses.names.get(next).to_owned().into(), ..template[0] })?;
            for word in &template[length + 1..] {
                let parameter = parameters.find(&word.text).filter(|_| word.role == Role::Name);
                out.copy(parameter.map_or(word, |index| &call[index + 1]))?;
                uses.close(out)?;
            }
        }
        next += 1;
    }
    Ok(())
}

impl<'a> Uses<'a> {
    /// If the last word written ends a use, puts one name in its place. Uses among its arguments have theirs already.
    fn close(&mut self, out: &mut Transcript<'a>) -> Result<(), Fault> {
        if out.words.pop_if(|last| last.role == CLOSE).is_none() {
            return Ok(());
        }
        let open = out.words.iter().rposition(|word| word.role == OPEN).unwrap_or(1);
        let mut call = out.words.split_off(open - 1);
        call.remove(1);
        let spelled = |word: &'_ Word<'a>| -> String {
            if word.role == Role::Name { word.text.to_string() } else { word.place.text(out.text).into() }
        };
        let name = format!("{}{{{}}}", call[0].text, call[1..].iter().map(spelled).collect::<Vec<_>>().join(","));
        limits::ensure(name.len(), limits::NAME_BYTES, |limit| message!("error-name-too-long", limit))?;
        let place = call[0].place;
        if self.names.intern(&name) == self.calls.len() {
            self.calls.push(call);
        }
        out.copy(&Word { place, role: Role::Name, text: name.into() })
    }
}
