//! One rigid mesh: vertices, then four lists of polygons.

use crate::bytes::{Cursor, Put, Record, record};
use crate::error::Result;

/// Corners are byte offsets into the vertices.
const VERTEX_BYTES: u16 = 8;
/// Bits of a GPU command.
const SEMI_TRANSPARENT: u8 = 0x02;
const QUAD: u8 = 0x08;
const GOURAUD_POLYGON: u8 = 0x30;

record! {
    struct ListHeader {
        count: u16,
        /// The first list's is the texture page of the whole mesh; the others' are not used.
        page: u16,
    }

    struct TexturedTriangle { corners: [u16; 3], level: u8, code: u8, uv: [u8; 2], clut: u16, uvs: [[u8; 2]; 2] }
    struct TexturedQuad { corners: [u16; 4], uv: [u8; 2], clut: u16, uvs: [[u8; 2]; 3], level: u8, code: u8 }
    struct GouraudTriangle { corners: [u16; 4], colours: [[u8; 4]; 3] }
    struct GouraudQuad { corners: [u16; 4], colours: [[u8; 4]; 4] }
}

#[derive(Debug, Clone, PartialEq, Default)]
pub(in super::super) struct Mesh {
    /// X, Y and Z in the joint's space, and padding.
    pub vertices: Vec<[i16; 4]>,
    /// The word that heads each list. The first is the texture page.
    pub pages: [u16; 4],
    /// List by list.
    pub polygons: Vec<Polygon>,
    pub tail: Vec<u8>,
}

/// A clockwise triangle, or a quad in Z order. A triangle's fourth corner is padding.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) struct Polygon {
    pub is_quad: bool,
    offsets: [u16; 4],
    pub paint: Paint,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(in super::super) enum Paint {
    /// The texel is multiplied by `level / 128`. The game ORs `code` into its GPU command.
    Texture { uvs: [[u8; 2]; 4], clut: u16, level: u8, code: u8 },
    /// Red, green, blue and a fourth byte, which in the first colour is the GPU command.
    Colours([[u8; 4]; 4]),
}

impl Mesh {
    pub const EMPTY: &Self = &Self { vertices: Vec::new(), pages: [0; 4], polygons: Vec::new(), tail: Vec::new() };

    pub(super) fn read(mut section: Cursor) -> Result<Self> {
        if let Some(size) = section.peek::<u32>().filter(|size| !size.is_multiple_of(VERTEX_BYTES.into())) {
            return Err(section.error(format!("the vertices take {size} bytes, which is no multiple of 8")));
        }
        let size: u32 = section.read("size of vertices")?;
        let vertices = section.table("vertices", size as usize / usize::from(VERTEX_BYTES))?;
        let mut mesh = Self { vertices, ..Self::default() };
        mesh.pages = [
            mesh.read_list::<TexturedTriangle>(&mut section, "textured triangles")?,
            mesh.read_list::<TexturedQuad>(&mut section, "textured quads")?,
            mesh.read_list::<GouraudTriangle>(&mut section, "Gouraud triangles")?,
            mesh.read_list::<GouraudQuad>(&mut section, "Gouraud quads")?,
        ];
        mesh.tail = section.unread().to_vec();
        Ok(mesh)
    }

    /// Adds a list's polygons, and returns the word that heads it.
    fn read_list<R: Record + Into<Polygon>>(&mut self, section: &mut Cursor, name: &'static str) -> Result<u16> {
        let header: ListHeader = section.read(name)?;
        let mut start = *section;
        let first = self.polygons.len();
        self.polygons.extend(section.table::<R>(name, header.count.into())?.into_iter().map(R::into));
        let count = self.vertices.len();
        let is_vertex =
            |offset: &u16| offset.is_multiple_of(VERTEX_BYTES) && usize::from(offset / VERTEX_BYTES) < count;
        let is_sound = |polygon: &Polygon| polygon.offsets[..polygon.corners()].iter().all(is_vertex);
        if let Some(index) = self.polygons[first..].iter().position(|polygon| !is_sound(polygon)) {
            start.seek(start.position() + index * R::SIZE)?;
            return Err(start.error(format!("one of the {name} has a corner that is none of the {count} vertices")));
        }
        Ok(header.page)
    }

    pub fn write(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put(self.vertices.len() as u32 * u32::from(VERTEX_BYTES));
        out.put_all(&self.vertices);
        for (list, page) in self.pages.into_iter().enumerate() {
            let polygons = || self.polygons.iter().filter(|polygon| polygon.list() == list);
            out.put(ListHeader { count: polygons().count() as u16, page });
            polygons().for_each(|polygon| polygon.write(&mut out));
        }
        out.extend(&self.tail);
        out
    }

    pub fn page(&self) -> u16 {
        self.pages[0]
    }

    pub fn position(&self, vertex: usize) -> [i16; 3] {
        let [x, y, z, _] = self.vertices[vertex];
        [x, y, z]
    }

    pub fn is_textured(&self) -> bool {
        self.polygons.first().is_some_and(Polygon::is_textured)
    }
}

impl Polygon {
    /// A polygon with the GPU command that suits it, and no vertices yet.
    pub fn new(is_quad: bool, mut paint: Paint, blends: bool) -> Self {
        let blending = if blends { SEMI_TRANSPARENT } else { 0 };
        match &mut paint {
            Paint::Texture { code, .. } => *code = blending,
            Paint::Colours(colours) => colours[0][3] = GOURAUD_POLYGON | if is_quad { QUAD } else { 0 } | blending,
        }
        Self { is_quad, offsets: [0; 4], paint }
    }

    #[inline]
    pub fn corners(&self) -> usize {
        3 + usize::from(self.is_quad)
    }

    #[inline]
    pub fn vertex(&self, corner: usize) -> usize {
        (self.offsets[corner] / VERTEX_BYTES).into()
    }

    pub fn vertices(&self) -> impl Iterator<Item = usize> + use<> {
        let polygon = *self;
        (0..self.corners()).map(move |corner| polygon.vertex(corner))
    }

    /// A mesh with too many vertices for these offsets is refused before it is written.
    pub fn set_vertices(&mut self, vertices: impl Iterator<Item = usize>) {
        for (offset, vertex) in self.offsets.iter_mut().zip(vertices) {
            *offset = (vertex as u16).wrapping_mul(VERTEX_BYTES);
        }
    }

    pub fn is_textured(&self) -> bool {
        matches!(self.paint, Paint::Texture { .. })
    }

    /// Whether it is added to the background.
    #[inline]
    pub fn blends(&self) -> bool {
        let (Paint::Texture { code, .. } | Paint::Colours([[.., code], ..])) = self.paint;
        code & SEMI_TRANSPARENT != 0
    }

    /// Which of the four lists it belongs in.
    pub fn list(&self) -> usize {
        2 * usize::from(!self.is_textured()) + usize::from(self.is_quad)
    }

    fn write(&self, out: &mut Vec<u8>) {
        let corners @ [a, b, c, _] = self.offsets;
        match (self.paint, self.is_quad) {
            (Paint::Texture { uvs: [uv, second, third, _], clut, level, code }, false) => {
                out.put(TexturedTriangle { corners: [a, b, c], level, code, uv, clut, uvs: [second, third] });
            }
            (Paint::Texture { uvs: [uv, uvs @ ..], clut, level, code }, true) => {
                out.put(TexturedQuad { corners, uv, clut, uvs, level, code });
            }
            (Paint::Colours([colours @ .., _]), false) => out.put(GouraudTriangle { corners, colours }),
            (Paint::Colours(colours), true) => out.put(GouraudQuad { corners, colours }),
        }
    }
}

impl From<TexturedTriangle> for Polygon {
    fn from(TexturedTriangle { corners: [a, b, c], level, code, uv, clut, uvs }: TexturedTriangle) -> Self {
        let paint = Paint::Texture { uvs: [uv, uvs[0], uvs[1], [0; 2]], clut, level, code };
        Self { is_quad: false, offsets: [a, b, c, 0], paint }
    }
}

impl From<TexturedQuad> for Polygon {
    fn from(TexturedQuad { corners, uv, clut, uvs, level, code }: TexturedQuad) -> Self {
        let paint = Paint::Texture { uvs: [uv, uvs[0], uvs[1], uvs[2]], clut, level, code };
        Self { is_quad: true, offsets: corners, paint }
    }
}

impl From<GouraudTriangle> for Polygon {
    fn from(GouraudTriangle { corners, colours: [a, b, c] }: GouraudTriangle) -> Self {
        Self { is_quad: false, offsets: corners, paint: Paint::Colours([a, b, c, [0; 4]]) }
    }
}

impl From<GouraudQuad> for Polygon {
    fn from(GouraudQuad { corners, colours }: GouraudQuad) -> Self {
        Self { is_quad: true, offsets: corners, paint: Paint::Colours(colours) }
    }
}
