//! Finds a character in ASCII, the glyph slots, the code pages and the national sets.

use super::Charset;
use super::choice::{Ahead, Tables};
use crate::Model;
use crate::command::{Setting, State};
use crate::font::{Code, NationalSet, Page, Slot};

/// With more pages than this, ruling some out first saves time. With fewer, it only costs flash.
const FEW_PAGES: usize = 2;

/// Returns the one-byte code of exactly this character, from the selected tables if they have it.
pub(super) fn find<M: Model, C: Charset<M>>(
    character: char,
    ahead: Ahead<'_>,
    state: &State<M>,
) -> Option<Code> {
    if character < ' ' {
        return None;
    }
    if let Some(slot) = Slot::from_char(character) {
        return M::glyph_code(slot, state).map(Code::Glyph);
    }
    let sets: &[_] = if C::NATIONAL_SETS && NationalSet::may_have(character) {
        &NationalSet::ALL
    } else {
        &[]
    };
    let in_set = |set: &NationalSet| Some(Code::National(*set, set.code(character)?));
    let current_set = state
        .get(Setting::NATIONAL_SET)
        .and_then(|set| sets.get(usize::from(set)));
    current_set
        .and_then(in_set)
        .or_else(|| M::basic_code(character, state).map(Code::Basic))
        .or_else(|| paged::<M, C>(character, ahead, state))
        .or_else(|| sets.iter().find_map(in_set))
}

fn paged<M: Model, C: Charset<M>>(
    character: char,
    ahead: Ahead<'_>,
    state: &State<M>,
) -> Option<Code> {
    if C::PAGES.len() <= 1 {
        return first_of::<M, C>(Tables::ALL, character, state);
    }
    let selected = Tables::only(state.get(Setting::PAGE));
    if C::PAGES.len() > FEW_PAGES
        && let Some(code) = first_of::<M, C>(selected, character, state)
    {
        return Some(code);
    }
    let holders = |character| holders_of::<M, C>(character, state);
    let best = match holders(character) {
        all if all.overlaps(selected) => selected,
        all if C::STAND_INS => all.longest_lasting(ahead, holders),
        all => all,
    };
    first_of::<M, C>(best, character, state)
}

/// The code on the most preferred of these pages, if that page has the character.
fn first_of<M: Model, C: Charset<M>>(
    among: Tables,
    character: char,
    state: &State<M>,
) -> Option<Code> {
    let page = C::PAGES
        .iter()
        .find(|page| among.contains(page.name as u8))?;
    on_page(page, character, state)
}

fn holders_of<M: Model, C: Charset<M>>(character: char, state: &State<M>) -> Tables {
    let mut holders = Tables::NONE;
    for page in C::PAGES {
        let may_have = C::PAGES.len() <= FEW_PAGES || page.may_have(character);
        if may_have && on_page(page, character, state).is_some() {
            holders.insert(page.name as u8);
        }
    }
    holders
}

fn on_page<M: Model>(page: &Page, character: char, state: &State<M>) -> Option<Code> {
    let code = M::paged_code(page.name, page.code(character)?, state);
    Some(Code::Paged(page.name, code)).filter(|code| M::can_show(*code, state))
}
