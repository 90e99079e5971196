//! Each book's conventions, against an example that it prints.

use serde_json::{Value, json};

fn report(request: &Value) -> Value {
    serde_json::to_value(bitgrove::run(&request.to_string().parse().unwrap()).unwrap()).unwrap()
}

fn words(request: &Value) -> String {
    let report = report(request);
    let codewords = report["trees"][0]["codewords"].as_array().unwrap().iter();
    codewords.map(|codeword| codeword["word"].as_str().unwrap()).collect::<Vec<_>>().join(" ")
}

#[test]
fn each_book_gives_the_codewords_that_it_prints() {
    let examples = [
        // Cormen, Leiserson, Rivest and Stein, the section on Huffman codes.
        ("clrs", "45 13 12 16 9 5", 2, "0 101 100 111 1101 1100"),
        // Cover and Thomas, examples 5.6.1 and 5.6.2.
        ("cover-thomas", ".25 .25 .2 .15 .15", 2, "01 10 11 000 001"),
        ("cover-thomas", ".25 .25 .2 .15 .15", 3, "1 2 00 01 02"),
        // Sayood, example 3.2.1.
        ("sayood", ".2 .4 .2 .1 .1", 2, "01 1 000 0010 0011"),
        // RFC 1951, section 3.2.2, with weights that give its lengths.
        ("deflate", "2 2 2 2 2 4 1 1", 2, "010 011 100 101 110 00 1110 1111"),
        ("japanese", ".2 .3 .1 .4", 2, "101 11 100 0"),
    ];
    for (book, weights, radix, printed) in examples {
        assert_eq!(words(&json!({"method": "huffman", "source": weights, "book": book, "radix": radix})), printed);
    }
}

#[test]
fn deflate_keeps_to_15_bits() {
    let weights: Vec<String> = (0..20).map(|power| (1 << power).to_string()).collect();
    let words = words(&json!({"method": "huffman", "source": weights.join(" "), "book": "deflate"}));
    assert_eq!(words.split(' ').map(str::len).max(), Some(15));
}

#[test]
fn shannons_other_codes_give_their_published_words() {
    assert_eq!(words(&json!({"method": "shannon", "source": "5 3 1", "radix": 3})), "0 1 22");
    for (weights, printed) in
        [(".25 .5 .125 .125", "001 10 1101 1111"), (".25 .25 .2 .15 .15", "001 011 1001 1100 1110")]
    {
        assert_eq!(words(&json!({"method": "shannon-fano-elias", "source": weights})), printed);
    }
}

#[test]
fn aardvark_comes_out_as_in_sayoods_book() {
    let letters: String = ('a'..='z').flat_map(|letter| [letter, ':', '1', ' ']).collect();
    let sent = |book: &str| {
        report(&json!({"method": "dynamic", "source": letters, "message": "aardvark", "book": book}))["huffman"].take()
    };
    let printed = ["00000", "1", "010001", "0000011", "0001011", "0", "10", "110001010"];
    assert_eq!(sent("sayood")["words"], json!(printed));
    assert_eq!(["sayood", "none"].map(|book| sent(book)["encoded"].as_str().unwrap().len()), [38, 41]);
}

#[test]
fn fgk_can_take_a_bit_more_than_vitter() {
    let bits = ["fgk", "vitter"].map(|algorithm| {
        let report = report(&json!({"method": "dynamic", "text": "ppqrst", "algorithm": algorithm}));
        report["huffman"]["encoded"].as_str().unwrap().len()
    });
    assert_eq!(bits, [26, 25]);
}
