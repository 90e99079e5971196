//! Which text the lesson shows of a file, and which bytes it gives to each character.

use encoding_rs::{EUC_JP, SHIFT_JIS, WINDOWS_1252};

use crate::coding::source::sample::uniform;
use crate::lessons::files::job::Costs;
use crate::lessons::files::page::FilePage;
use crate::lessons::files::shaded_diagram::PageContent;
use crate::lessons::tests::decode_charset;

/// The second bytes of ソ and 表 are ASCII in Shift JIS.
const JAPANESE: &str =
    "情報源を表すソースの符号語は、ｶﾅも Huffman も使える。\n平均符号長はエントロピーより短くならない。\n";

/// On every page of a file in the encoding `name`, each character has its own bytes. The file starts with the byte
/// order mark `mark`.
fn assert_pages_are_decoded(name: &str, mark: &[u8], text: &str, encode: impl Fn(&str) -> Vec<u8>) {
    for copies in [1, 333] {
        let file = [mark, &encode(&text.repeat(copies))].concat();
        for position in (0..100).map(|hundredths| f64::from(hundredths) / 100.0) {
            let page = FilePage::of(&file, position, Some(decode_charset));
            let start = Costs::start(file.len(), position);
            let length = Costs::PAGE.min(file.len() - start);
            let PageContent::Text(characters) = page.content else { panic!("{name} at {start}") };
            for character in characters.iter() {
                let bytes = &file[start..][character.bytes.clone()];
                assert_eq!(bytes, encode(&character.letter.to_string()), "{name} at {start}");
            }
            // Only the mark, and a character that is cut at either end, may be left out.
            assert!(characters.iter().map(|character| character.bytes.len()).sum::<usize>() + 6 >= length);
            assert!(start > 0 || page.encoding == Some(name));
        }
    }
}

#[test]
fn every_page_of_a_text_has_its_own_characters() {
    let in_utf16 = |order: fn(u16) -> [u8; 2]| move |text: &str| text.encode_utf16().flat_map(order).collect();
    assert_pages_are_decoded("Shift_JIS", b"", JAPANESE, |text| SHIFT_JIS.encode(text).0.into());
    assert_pages_are_decoded("windows-1252", b"", "L’été, le phare garde son journal.\n", |text| {
        WINDOWS_1252.encode(text).0.into()
    });
    assert_pages_are_decoded("UTF-16LE", b"\xff\xfe", &format!("😀{JAPANESE}"), in_utf16(u16::to_le_bytes));
    assert_pages_are_decoded("UTF-16BE", b"\xfe\xff", &format!("😀{JAPANESE}"), in_utf16(u16::to_be_bytes));
    assert_pages_are_decoded("UTF-16LE", b"", "A plain text with no mark.\r\n", in_utf16(u16::to_le_bytes));
}

#[test]
fn other_bytes_are_not_taken_for_text_and_a_stray_one_changes_no_encoding() {
    let noise: Vec<u8> = uniform(1).take(4096).map(|share| (256.0 * share) as u8).collect();
    for file in [noise, vec![0xff; 999], vec![0; 999], EUC_JP.encode(&JAPANESE.repeat(9)).0.into()] {
        assert!(
            matches!(FilePage::of(&file, 0.0, Some(decode_charset)).content, PageContent::Bytes(_)),
            "{:?}",
            &file[..4]
        );
    }
    let page =
        FilePage::of(&["L’été, le phare garde son journal.".as_bytes(), b"\xff"].concat(), 0.0, Some(decode_charset));
    assert!(matches!(page.content, PageContent::Text(characters) if characters[1].letter == '’'));
}

#[test]
fn no_character_of_a_damaged_text_reaches_past_its_page() {
    let pieces: [&[u8]; 9] =
        [b"\xff\xfe", b"\xfe\xff", b"\xef\xbb\xbf", b"\xd8\x3d", b"\x90\xb0", b"\x83", b"\0", b"\n", b"ab"];
    let mut chances = uniform(2);
    for count in (0..2000).map(|round| round % 9) {
        let file: Vec<u8> =
            chances.by_ref().take(count).flat_map(|chance| pieces[(9.0 * chance) as usize]).copied().collect();
        let page = FilePage::of(&file, chances.next().unwrap(), Some(decode_charset));
        if let PageContent::Text(characters) = page.content {
            assert!(characters.iter().all(|character| page.start + character.bytes.end <= file.len()), "{file:?}");
        }
    }
}
