/** Internal. SQLite connections, transactions, migrations and file locks. The only package that touches JDBC. */
@NullMarked
package vigil.store.db;

import org.jspecify.annotations.NullMarked;
