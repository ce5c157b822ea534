//! Several named files in one fuzzer input: each is [`MARK`], its path, a line feed and its content.

const MARK: &[u8] = b"\n=file=";

pub(super) fn split(data: &[u8]) -> Vec<(String, Vec<u8>)> {
    let starts: Vec<usize> = memchr::memmem::find_iter(data, MARK).chain([data.len()]).collect();
    let file = |bounds: &[usize]| {
        let mut parts = data[bounds[0] + MARK.len()..bounds[1]].splitn(2, |&byte| byte == b'\n');
        Some((String::from_utf8_lossy(parts.next()?).into_owned(), parts.next()?.to_vec()))
    };
    starts.windows(2).filter_map(file).collect()
}

#[cfg(test)]
pub(super) fn join(files: &[(String, Vec<u8>)]) -> Vec<u8> {
    files.iter().flat_map(|(path, bytes)| [MARK, path.as_bytes(), b"\n", bytes].concat()).collect()
}

/// The unit tests build every layout that we know, so `scripts/fuzz.sh` has them leave their inputs in the folder
/// `FIGURINE_SEEDS`, a few under each test's name.
#[cfg(test)]
pub(crate) fn keep_as_seed(files: &[(String, Vec<u8>)]) {
    if let Some(folder) = std::env::var_os("FIGURINE_SEEDS") {
        let seed = join(files);
        let test = std::thread::current().name().unwrap_or_default().replace("::", "-");
        let name = format!("{test}-{}", crate::bytes::fingerprint(&seed) % 4);
        std::fs::write(std::path::Path::new(&folder).join(name), seed).unwrap();
    }
}
