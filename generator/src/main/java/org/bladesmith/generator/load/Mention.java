package org.bladesmith.generator.load;

import static org.bladesmith.generator.code.ParsedFile.parent;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.stream.Stream;
import org.bladesmith.generator.code.ParsedFile;

/**
 * A name in code that cannot be compiled yet, and so has no bytecode to check.
 *
 * @param depth how far the code reaches into what is named before it uses a value: 2 for {@code name[i][j]}. It is
 *     negative if the code assigns to it
 */
public record Mention(String name, int depth, String place) {
    private static final int ANY = 255;

    static List<Mention> in(TreePath code, ParsedFile file) {
        return Stream.concat(Stream.of(code), ParsedFile.below(code))
                .filter(path -> path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
                .map(path -> new Mention(
                        ParsedFile.lastName(path.getLeaf()), depth(path, 0), file.place(file.start(path.getLeaf()))))
                .toList();
    }

    private static int depth(TreePath path, int subscripts) {
        Tree tree = path.getLeaf();
        Tree user = parent(path);
        if (user instanceof ParenthesizedTree) {
            return depth(path.getParentPath(), subscripts);
        } else if (user instanceof ArrayAccessTree access && tree.equals(access.getExpression())) {
            return depth(path.getParentPath(), subscripts + 1);
        } else if (user instanceof MemberSelectTree member
                && member.getIdentifier().contentEquals("length")) {
            return ANY;
        }
        boolean assigns = user.getKind().name().endsWith("CREMENT")
                || (user instanceof AssignmentTree plain && tree.equals(plain.getVariable()))
                || (user instanceof CompoundAssignmentTree compound && tree.equals(compound.getVariable()));
        boolean takesItems = user instanceof EnhancedForLoopTree
                || (user instanceof MemberSelectTree
                        && ParsedFile.lastName(user).matches("clone|get|size"));
        return assigns ? -1 : subscripts + (takesItems ? 1 : 0);
    }
}
