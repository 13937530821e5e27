package org.bladesmith.io.read.surface;

import java.io.IOException;
import org.bladesmith.io.assemble.Assembler;
import org.bladesmith.io.scan.ByteInput;
import org.bladesmith.io.scan.Scalar;
import org.bladesmith.io.scan.Tokenizer;
import org.bladesmith.mesh.Complex;
import org.bladesmith.mesh.InvalidMeshException;
import org.bladesmith.mesh.Solid;
import org.bladesmith.mesh.tools.IntList;

/** Text STL, with any number of solids. Normals are not read: the order of the vertices gives the side. */
public final class TextStlReader {
    private final Tokenizer text;
    private final Assembler mesh;
    private final IntList corners = Assembler.newCorners();

    private TextStlReader(ByteInput in) {
        text = new Tokenizer(in);
        mesh = new Assembler(in.source());
    }

    public static Complex read(ByteInput in) throws IOException {
        return new TextStlReader(in).read();
    }

    private Complex read() throws IOException {
        boolean open = false;
        while (text.hasMore()) {
            if (text.accept("facet")) {
                facet();
            } else if (text.acceptPrefix("solid")) {
                open = true;
                skipName();
            } else if (acceptEnd("solid")) {
                open = false;
                skipName();
            } else if (text.accept("color") || text.acceptPrefix("//") || text.acceptPrefix(";")) {
                text.nextLine();
            } else {
                throw text.unexpected("'facet' or 'endsolid'");
            }
        }
        text.finish();
        Complex complex = mesh.inSpace();
        if (open && !isClosed(complex)) {
            throw text.unexpected("'endsolid'");
        }
        return complex;
    }

    /** Some writers omit the last line. Facets that close up show that nothing else is missing. */
    private static boolean isClosed(Complex complex) {
        try {
            return Solid.of(complex).capCount() == 0;
        } catch (InvalidMeshException e) {
            return false;
        }
    }

    /** A name runs to the end of the line, unless the whole file is on that line. */
    private void skipName() throws IOException {
        while (text.hasWord()) {
            if (!text.accept("facet")) {
                text.skip(Scalar.UINT8, 1);
            } else if (text.accept("normal")) {
                facet();
                return;
            }
        }
    }

    private void facet() throws IOException {
        // Normals hold anything, such as -1.#IND00, so they are passed over and not parsed.
        while (text.hasWord() && !acceptLoop()) {
            text.skip(Scalar.UINT8, 1);
        }
        while (text.hasMore() && text.hasNumber()) {
            text.skip(Scalar.UINT8, 1);
        }
        acceptLoop();
        corners.truncate(0);
        while (text.hasMore() && text.accept("vertex")) {
            corners.add(mesh.vertexCount());
            mesh.vertex(text.real(), text.real(), text.real());
            while (text.hasNumber()) {
                text.skip(Scalar.UINT8, 1);
            }
        }
        if (corners.size() < 3) {
            throw text.unexpected("'vertex'");
        }
        if (!acceptEnd("loop")) {
            throw text.unexpected("'endloop'");
        }
        if (!text.hasMore() || !acceptEnd("facet")) {
            throw text.unexpected("'endfacet'");
        }
        mesh.face(corners);
    }

    private boolean acceptLoop() throws IOException {
        return text.acceptPrefix("outer") && text.hasMore() && text.accept("loop");
    }

    /** Takes "endloop" and "end loop" alike. */
    private boolean acceptEnd(String what) throws IOException {
        return text.acceptPrefix("end") && text.acceptPrefix(what);
    }
}
