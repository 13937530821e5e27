package org.bladesmith.spark;

import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.catalyst.analysis.NoSuchFunctionException;
import org.apache.spark.sql.connector.catalog.FunctionCatalog;
import org.apache.spark.sql.connector.catalog.Identifier;
import org.apache.spark.sql.connector.catalog.functions.BoundFunction;
import org.apache.spark.sql.connector.catalog.functions.UnboundFunction;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.util.CaseInsensitiveStringMap;

/** The SQL functions. Name this class in {@code spark.sql.catalog.bladesmith}, and call {@code bladesmith.measure(…)}. */
public final class MeshFunctions implements FunctionCatalog {
    private static final Map<String, Unbound> FUNCTIONS = Map.of(
            "measure",
                    new Unbound(
                            "measure",
                            "measure(content [, name [, options]]): the figures of a mesh file's bytes",
                            types -> new ContentFunction(ContentFunction.Kind.MEASURE, types)),
            "piece",
                    new Unbound(
                            "piece",
                            "piece(content [, name [, options]]): a part of one mesh, for merge",
                            types -> new ContentFunction(ContentFunction.Kind.PIECE, types)),
            "merge",
                    new Unbound(
                            "merge", "merge(moments, pieces or cells): the figures of all rows together", Merge::new));

    private String name = MeshSource.NAME;

    @Override
    public void initialize(String catalog, CaseInsensitiveStringMap options) {
        name = catalog;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Identifier[] listFunctions(String[] namespace) {
        return FUNCTIONS.keySet().stream()
                .sorted()
                .map(function -> Identifier.of(new String[0], function))
                .toArray(Identifier[]::new);
    }

    @Override
    public UnboundFunction loadFunction(Identifier identifier) throws NoSuchFunctionException {
        UnboundFunction function = FUNCTIONS.get(identifier.name().toLowerCase(Locale.ROOT));
        if (function == null || identifier.namespace().length > 0) {
            throw new NoSuchFunctionException(identifier);
        }
        return function;
    }

    private record Unbound(String name, String description, Function<StructType, BoundFunction> binder)
            implements UnboundFunction {
        @Override
        public BoundFunction bind(StructType arguments) {
            return binder.apply(arguments);
        }
    }
}
